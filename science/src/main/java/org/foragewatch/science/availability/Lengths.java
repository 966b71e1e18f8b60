package org.foragewatch.science.availability;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** Lengths in cm, normal at each age with a standard deviation of {@code cv} times their mean. */
record Lengths(AgeStructure structure, double cv) {

    /** For one fish of each age, the tonnes expected between two lengths, which may be infinite. */
    double[] tonnesBetween(double shortest, double longest) {
        return structure.byAge(age -> age.tonnes() * shareBetween(age, shortest, longest));
    }

    /** The length below which that share of the fish of an unfished stock lie, by number; for shares up to 0.75. */
    double quantile(double share) {
        double[] numbers = MathArrays.normalizeArray(structure.perRecruit(0), 1);
        UnivariateFunction excess = length -> MathArrays.linearCombination(
                        numbers, structure.byAge(age -> shareBetween(age, Double.NEGATIVE_INFINITY, length)))
                - share;
        double beyond = StatUtils.max(structure.byAge(AgeStructure.Age::length)) * (2 + cv);
        return new BrentSolver(1e-10).solve(1000, excess, -beyond, beyond);
    }

    private double shareBetween(AgeStructure.Age age, double shortest, double longest) {
        double scale = cv * age.length() * Math.sqrt(2);
        // The two-argument form keeps its digits far out in either tail.
        return Erf.erf((shortest - age.length()) / scale, (longest - age.length()) / scale) / 2;
    }
}
