/** The kind {@code production}: surplus production models of a predator, with and without its prey. */
package org.foragewatch.science.production;
