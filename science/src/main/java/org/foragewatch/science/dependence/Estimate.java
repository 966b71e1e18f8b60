package org.foragewatch.science.dependence;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.foragewatch.science.support.Numerics;
import org.foragewatch.science.support.Verdict;

/** A value whose error, over its standard error, follows Student's t. */
record Estimate(double value, double standardError, int degreesOfFreedom) {

    // Finding a quantile takes longer than fitting a population.
    private static final Map<Integer, Double> QUANTILES = new ConcurrentHashMap<>();

    double tValue() {
        return value / standardError;
    }

    double pValue() {
        return Numerics.twoSidedP(tValue(), degreesOfFreedom);
    }

    Effect judged(double smallestChange) {
        double quantile = QUANTILES.computeIfAbsent(
                degreesOfFreedom,
                degrees -> Numerics.student(degrees).inverseCumulativeProbability(1 - Verdict.LEVEL / 2));
        double low = value - quantile * standardError;
        double high = value + quantile * standardError;
        return new Effect(value, standardError, low, high, Verdict.of(low, high, smallestChange), pValue());
    }
}
