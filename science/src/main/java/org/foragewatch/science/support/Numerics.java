package org.foragewatch.science.support;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.stat.StatUtils;

/** Small numerical steps that several analyses take in the same way. */
public final class Numerics {

    private static final double ROUNDING = 1e-12;

    private Numerics() {}

    /** Whether the values differ by no more than rounding, as the rates of steady geometric growth do. */
    public static boolean neverChanges(double[] values) {
        double low = StatUtils.min(values);
        double high = StatUtils.max(values);
        return high - low <= ROUNDING * Math.max(Math.abs(low), Math.abs(high));
    }

    /** The median of a value of each item; NaN if there are none. */
    public static <T> double median(List<T> items, ToDoubleFunction<T> value) {
        return StatUtils.percentile(items.stream().mapToDouble(value).toArray(), 50);
    }

    /** Student's t, without the random generator that the library would otherwise build for each instance. */
    public static TDistribution student(int degreesOfFreedom) {
        return new TDistribution(null, degreesOfFreedom, ROUNDING);
    }

    /** The two-sided p-value of a t statistic, from the lower tail, which keeps the digits of a tiny one. */
    public static double twoSidedP(double t, int degreesOfFreedom) {
        return 2 * student(degreesOfFreedom).cumulativeProbability(-Math.abs(t));
    }

    /** The first of the candidates whose score is within {@code tie} of the least. */
    public static <T> T firstLeast(List<T> candidates, ToDoubleFunction<T> score, double tie) {
        double least = candidates.stream().mapToDouble(score).min().orElseThrow();
        return candidates.stream()
                .filter(candidate -> score.applyAsDouble(candidate) <= least + tie)
                .findFirst()
                .orElseThrow();
    }

    /** The first of the points {@code low + i (high - low) / steps} at which the function is least. */
    public static double scan(UnivariateFunction function, double low, double high, int steps) {
        double best = low;
        double least = function.value(low);
        for (int i = 1; i <= steps; i++) {
            double point = low + i * (high - low) / steps;
            double value = function.value(point);
            if (value < least) {
                best = point;
                least = value;
            }
        }
        return best;
    }

    /** The function's minimum within one step of where {@link #scan} found it, by Brent's method. */
    public static double refine(UnivariateFunction function, double start, double low, double high, int steps) {
        double step = (high - low) / steps;
        return new BrentOptimizer(1e-10, ROUNDING)
                .optimize(
                        new MaxEval(1000),
                        new UnivariateObjectiveFunction(function),
                        GoalType.MINIMIZE,
                        new SearchInterval(Math.max(low, start - step), Math.min(high, start + step), start))
                .getPoint();
    }
}
