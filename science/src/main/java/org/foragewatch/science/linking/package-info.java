/** Links predators to their prey by diet and range, and reports on that as the kind {@code links}. */
package org.foragewatch.science.linking;
