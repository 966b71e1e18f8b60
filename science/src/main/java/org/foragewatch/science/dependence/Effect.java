package org.foragewatch.science.dependence;

import static org.foragewatch.science.description.Column.As.POINTS;
import static org.foragewatch.science.description.Column.As.PROBABILITY;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.foragewatch.science.description.Column;
import org.foragewatch.science.support.Verdict;

/**
 * What one standard deviation more of a covariate adds to a predator's yearly growth, with its 95% interval. An effect
 * of 0.02 is 2 percentage points.
 */
public record Effect(
        @Column(
                title = "Change in yearly growth",
                as = POINTS,
                about =
                        "The change in growth per head that goes with one standard deviation more of the covariate; blank if it cannot be fitted.")
        double effect,

        @Column(title = "Standard error", as = POINTS, about = "The standard error of that change.")
        double effectSe,

        @Column(title = "Lower bound", as = POINTS, about = "The lower end of its 95% interval.")
        double effectLow,

        @Column(title = "Upper bound", as = POINTS, about = "The upper end of its 95% interval.")
        double effectHigh,

        @Column(
                title = "Verdict",
                about =
                        "Positive or negative if the interval excludes 0, else small if it lies within smallest_change of 0, else inconclusive.")
        Verdict verdict,

        @Column(
                title = "p-value",
                as = PROBABILITY,
                about = "Two-sided, by Student's t, and not adjusted for the number of tests.")
        @JsonProperty("p_value")
        double pValue) {

    /** The result where nothing can be estimated: inconclusive, with every number blank. */
    public static final Effect UNKNOWN =
            new Effect(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Verdict.INCONCLUSIVE, Double.NaN);

    /** Whether there is an estimate. */
    public boolean fitted() {
        return !Double.isNaN(effect);
    }
}
