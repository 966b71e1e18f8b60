package org.foragewatch.science.recruitment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.function.Sigmoid;
import org.foragewatch.science.support.Numerics;

/**
 * The best fit of {@code recruits = level * g(x)} with lognormal error, where x is spawners over their largest value.
 *
 * @param shape the one parameter of g, or NaN if it has none
 * @param sigma the standard deviation of the error's logarithm
 */
public record Curve(double level, double shape, double sigma, double deviance) {

    private static final double TIE = 1e-9;
    private static final double WIDEST_LOGIT = 16;
    private static final int LOGIT_STEPS = 640;

    /** Beverton and Holt's g, {@code x / (u + (1 - u) x)}: flat at {@code u = 0}, and proportional to x at 1. */
    public static double bevertonHolt(double u, double x) {
        return u == 0 ? 1 : x / (u + (1 - u) * x);
    }

    /** The global optimum over u in [0, 1]; an end of that range wins a tie. */
    public static Curve fitBevertonHolt(YearClasses classes) {
        double[] x = classes.relativeSpawners();
        double[] y = classes.logRecruits();
        DoubleFunction<Curve> at = u -> fit(x, y, u, spawners -> bevertonHolt(u, spawners));
        Sigmoid fromLogit = new Sigmoid();
        UnivariateFunction deviance = logit -> at.apply(fromLogit.value(logit)).deviance();
        double start = Numerics.scan(deviance, -WIDEST_LOGIT, WIDEST_LOGIT, LOGIT_STEPS);
        double logit = Numerics.refine(deviance, start, -WIDEST_LOGIT, WIDEST_LOGIT, LOGIT_STEPS);
        return firstBest(List.of(at.apply(0), at.apply(1), at.apply(fromLogit.value(logit))));
    }

    /** The global optimum of {@code g = min(x / b, 1)} over b from the least x to 1; the smallest b wins a tie. */
    static Curve fitHockeyStick(YearClasses classes) {
        double[] x = classes.relativeSpawners();
        double[] y = classes.logRecruits();
        DoubleFunction<Curve> at = b -> fit(x, y, b, spawners -> Math.min(spawners / b, 1));
        double[] corners = Arrays.stream(x).distinct().sorted().toArray();
        List<Curve> candidates = new ArrayList<>(List.of(at.apply(corners[0])));
        for (int i = 1; i < corners.length; i++) {
            candidates.add(at.apply(bestBreakBetween(x, y, corners[i - 1], corners[i])));
            candidates.add(at.apply(corners[i]));
        }
        return firstBest(candidates);
    }

    static Curve fitRandom(YearClasses classes) {
        return fit(classes.relativeSpawners(), classes.logRecruits(), Double.NaN, spawners -> 1);
    }

    /** Between neighbouring x no point changes sides, so each limb has its own mean, and the limbs meet at the break. */
    private static double bestBreakBetween(double[] x, double[] y, double low, double high) {
        NormalFit plateau = new NormalFit();
        NormalFit slope = new NormalFit();
        for (int i = 0; i < x.length; i++) {
            if (x[i] >= high) {
                plateau.add(y[i]);
            } else {
                slope.add(y[i] - Math.log(x[i]));
            }
        }
        return Math.max(low, Math.min(high, Math.exp(plateau.mean() - slope.mean())));
    }

    private static Curve fit(double[] x, double[] y, double shape, DoubleUnaryOperator g) {
        NormalFit errors = new NormalFit();
        for (int i = 0; i < x.length; i++) {
            errors.add(y[i] - Math.log(g.applyAsDouble(x[i])));
        }
        return new Curve(Math.exp(errors.mean()), shape, errors.deviation(), errors.deviance());
    }

    private static Curve firstBest(List<Curve> candidates) {
        return Numerics.firstLeast(candidates, Curve::deviance, TIE);
    }
}
