package org.foragewatch.science.dependence;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.foragewatch.science.support.Verdict;

/**
 * What one standard deviation more of a covariate adds to a predator's yearly growth, with its 95% interval. An effect
 * of 0.02 is 2 percentage points.
 */
public record Effect(
        double effect,
        double effectSe,
        double effectLow,
        double effectHigh,
        Verdict verdict,
        @JsonProperty("p_value") double pValue) {

    /** The result where nothing can be estimated: inconclusive, with every number blank. */
    public static final Effect UNKNOWN =
            new Effect(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Verdict.INCONCLUSIVE, Double.NaN);

    /** Whether there is an estimate. */
    public boolean fitted() {
        return !Double.isNaN(effect);
    }
}
