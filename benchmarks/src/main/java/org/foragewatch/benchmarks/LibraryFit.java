package org.foragewatch.benchmarks;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.foragewatch.science.production.PellaTomlinson;
import org.foragewatch.science.production.Sample;

/** The fixed-effects fit by Commons Math's bounded optimiser, BOBYQA, over ln K, ln r and theta, with sigma in closed form. */
final class LibraryFit {

    private static final int MAX_EVALUATIONS = 5000;
    private static final SimpleBounds BOUNDS = new SimpleBounds(
            new double[] {-PellaTomlinson.LOG_CAPACITY_BOUND, PellaTomlinson.LEAST_LOG_RATE, -PellaTomlinson.THETA_BOUND
            },
            new double[] {
                PellaTomlinson.LOG_CAPACITY_BOUND, PellaTomlinson.GREATEST_LOG_RATE, PellaTomlinson.THETA_BOUND
            });

    private final PellaTomlinson model;
    private final Sample sample;
    private final double[] sizePowers;
    private double least = Double.POSITIVE_INFINITY;

    private LibraryFit(PellaTomlinson model, Sample sample) {
        this.model = model;
        this.sample = sample;
        sizePowers = Arrays.stream(sample.size())
                .map(size -> Math.pow(size, model.shape()))
                .toArray();
    }

    /** The least objective reached from these starting values of theta. */
    static double minimum(PellaTomlinson model, Sample sample, List<Double> thetas) {
        LibraryFit fit = new LibraryFit(model, sample);
        thetas.forEach(fit::descendFrom);
        return fit.least;
    }

    private void descendFrom(double theta) {
        try {
            new BOBYQAOptimizer(7, 0.5, 1e-6)
                    .optimize(
                            new MaxEval(MAX_EVALUATIONS),
                            new ObjectiveFunction(this::objective),
                            GoalType.MINIMIZE,
                            BOUNDS,
                            new InitialGuess(new double[] {0, -1 - Math.abs(theta), theta}));
        } catch (MathIllegalStateException stalled) {
            // The best point so far stands, as it would for a user.
        }
    }

    private double objective(double[] at) {
        double scale = Math.exp(at[1]) / model.shape();
        double crowding = Math.exp(-model.shape() * at[0]);
        double squares = 0;
        for (int t = 0; t < sizePowers.length; t++) {
            double residual = sample.production()[t]
                    - scale
                            * sample.size()[t]
                            * (1 - sizePowers[t] * crowding)
                            * Math.exp(at[2] * sample.covariate()[t]);
            squares += residual * residual;
        }
        int years = sizePowers.length;
        double value = years * (Math.log(2 * Math.PI * (squares / years + PellaTomlinson.VARIANCE_FLOOR)) + 1) / 2
                + model.penalty(Math.exp(at[0]));
        least = Math.min(least, value);
        return value;
    }
}
