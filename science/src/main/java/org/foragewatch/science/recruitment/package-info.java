/** The kind {@code recruitment}: how a stock's recruitment relates to its spawning biomass. */
package org.foragewatch.science.recruitment;
