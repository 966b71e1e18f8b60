/** The kind {@code pairs}: each predator set against each of its prey, one pair at a time. */
package org.foragewatch.science.pairs;
