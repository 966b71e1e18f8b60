package org.foragewatch.science.breeding;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.foragewatch.science.support.Numerics;

/** A weighted mixture of Student's t distributions, each shifted and scaled. The weights sum to 1. */
record StudentMixture(double[] weights, double[] centres, double[] scales, int degreesOfFreedom) {

    // With two degrees of freedom or more, under 1% of a t distribution lies this many scales to one side.
    private static final double REACH = 10;
    private static final double TOLERANCE = 1e-12;
    private static final int MOST_STEPS = 1000;

    double mean() {
        return MathArrays.linearCombination(weights, centres);
    }

    /** The value with that probability below it, for a probability from 0.01 to 0.99. */
    double quantile(double probability) {
        double reach = REACH * StatUtils.max(scales);
        return new BrentSolver(TOLERANCE)
                .solve(
                        MOST_STEPS,
                        value -> tail(value, 1) - probability,
                        StatUtils.min(centres) - reach,
                        StatUtils.max(centres) + reach);
    }

    /** Twice the smaller tail at zero. */
    double pValue() {
        return Math.min(1, 2 * Math.min(tail(0, 1), tail(0, -1)));
    }

    /** The probability below a value, or above it if {@code side} is -1. Taking each directly keeps a tiny one's digits. */
    private double tail(double value, int side) {
        TDistribution student = Numerics.student(degreesOfFreedom);
        double probability = 0;
        for (int i = 0; i < weights.length; i++) {
            probability += weights[i] * student.cumulativeProbability(side * (value - centres[i]) / scales[i]);
        }
        return probability;
    }
}
