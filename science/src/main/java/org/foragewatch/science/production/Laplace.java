package org.foragewatch.science.production;

import java.util.Arrays;
import org.foragewatch.science.support.Exponential;

/**
 * One population's marginal negative log-likelihood when theta is Normal(mu, tau^2), by the Laplace approximation, with
 * its exact gradient.
 *
 * <p>With f the objective given theta, and primes its derivatives in theta at the mode, that is {@code f + (tau f')^2 /
 * 2 + ln(1 + tau^2 f'') / 2}. Written so, it stays smooth as tau passes through 0. One thread may use it at a time.
 */
final class Laplace {

    static final int LOG_CAPACITY = 0;
    static final int LOG_RATE = 1;
    static final int LOG_SIGMA = 2;
    static final int MU = 3;
    static final int TAU = 4;

    /**
     * Where {@code 1 + tau^2 f''} nears 0, the mode is about to split and the approximation runs to minus infinity.
     * Below this value a smooth barrier is added to its logarithm, so that the search is not drawn in.
     */
    static final double LEAST_SHARPNESS = 0.3;

    private static final int MAX_STEPS = 100;
    private static final double MODE_TOLERANCE = 1e-10;
    private static final double LONGEST_STEP = 0.5;

    private final PellaTomlinson model;
    private final Sample sample;
    private final double[] growthPerHead;
    private final double[] effects;

    /**
     * The approximation at one set of parameters.
     *
     * @param modeGradient how the mode moves with each parameter
     * @param sharpness {@code 1 + tau^2 f''}: the precision of theta, relative to that of its distribution
     */
    record Point(
            double[] parameters,
            double value,
            double[] gradient,
            double mode,
            double[] modeGradient,
            double sharpness) {}

    /**
     * Derivatives of f, by each of theta, ln K and ln r.
     *
     * @param squares the sum of squared residuals, over sigma squared
     */
    private record Derivatives(double squares, Slope byTheta, Slope byCapacity, Slope byRate) {}

    /** A first derivative, then the same differentiated once and twice more by theta. */
    private record Slope(double value, double once, double twice) {}

    Laplace(PellaTomlinson model, Sample sample) {
        this.model = model;
        this.sample = sample;
        growthPerHead = Arrays.stream(sample.size()).map(model::growthPerHead).toArray();
        effects = new double[growthPerHead.length];
    }

    /** The approximation at parameters near a known point, whose mode guides the search for the new one. */
    Point near(Point known, double[] parameters) {
        double shift = 0;
        for (int i = 0; i < parameters.length; i++) {
            shift += known.modeGradient[i] * (parameters[i] - known.parameters[i]);
        }
        return at(parameters, known.mode + limited(shift));
    }

    Point at(double[] parameters, double modeGuess) {
        double mu = parameters[MU];
        double variance = parameters[TAU] * parameters[TAU];
        double theta = variance == 0 ? mu : modeGuess;
        Derivatives f = derivatives(parameters, theta);
        double damping = 1;
        for (int i = 0; i < MAX_STEPS; i++) {
            double sharpness = 1 + variance * f.byTheta.once;
            double step = damping * limited(-(variance * f.byTheta.value + theta - mu) / Math.abs(sharpness));
            if (!(Math.abs(step) > MODE_TOLERANCE)) {
                break;
            }
            Derivatives next = derivatives(parameters, theta + step);
            double rise = variance * (next.squares - f.squares) / 2 + step * (theta - mu + step / 2);
            // A very short step changes the value by less than its rounding.
            if (rise <= 0 || Math.abs(step) < 1e-6) {
                theta += step;
                f = next;
                damping = 1;
            } else {
                damping /= 2;
            }
        }
        return assemble(parameters, theta, f);
    }

    private static double limited(double step) {
        return Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, step));
    }

    private Point assemble(double[] parameters, double theta, Derivatives f) {
        double tau = parameters[TAU];
        double variance = tau * tau;
        double second = f.byTheta.once;
        double sharpness = 1 + variance * second;
        // The two agree at the mode; each is the less sensitive to its rounding where it is used.
        double first = sharpness > 2 ? (parameters[MU] - theta) / variance : f.byTheta.value;
        // Very informative data magnify even the last step to the mode, so the gradient allows for it.
        double toMode = -(variance * f.byTheta.value + theta - parameters[MU]) / sharpness;
        double capacity = Math.exp(parameters[LOG_CAPACITY]);
        int years = growthPerHead.length;

        double[] ofValue = {
            f.byCapacity.value + f.byCapacity.once * toMode + capacity * model.penaltySlope(capacity),
            f.byRate.value + f.byRate.once * toMode,
            years - f.squares,
            first,
            -tau * first * first
        };
        double[] ofModeEquation = {
            variance * f.byCapacity.once, variance * f.byRate.once, -2 * variance * first, -1, 2 * tau * first
        };
        double[] ofSharpness = {
            variance * f.byCapacity.twice, variance * f.byRate.twice, -2 * variance * second, 0, 2 * tau * second
        };
        double intrusion = Math.max(0, LEAST_SHARPNESS / sharpness - 1);
        double log = Math.log(sharpness) + intrusion * intrusion * intrusion;
        double logSlope = (1 - 3 * intrusion * intrusion * (intrusion + 1)) / sharpness;
        double[] gradient = new double[parameters.length];
        double[] modeGradient = new double[parameters.length];
        for (int i = 0; i < parameters.length; i++) {
            modeGradient[i] = -ofModeEquation[i] / sharpness;
            gradient[i] = ofValue[i] + logSlope * (ofSharpness[i] + variance * f.byTheta.twice * modeGradient[i]) / 2;
        }
        double value = years * (parameters[LOG_SIGMA] + PellaTomlinson.HALF_LOG_TWO_PI)
                + model.penalty(capacity)
                + (f.squares + variance * first * first + log) / 2;
        return new Point(parameters, value, gradient, theta, modeGradient, sharpness);
    }

    private Derivatives derivatives(double[] parameters, double theta) {
        double shape = model.shape();
        double offset = Math.expm1(shape * parameters[LOG_CAPACITY]) / shape;
        // Everything is in units of sigma.
        double logScale = parameters[LOG_RATE] - shape * parameters[LOG_CAPACITY] - parameters[LOG_SIGMA];
        double perSigma = Math.exp(-parameters[LOG_SIGMA]);
        double squares = growthPerHead.length * PellaTomlinson.VARIANCE_FLOOR * perSigma * perSigma;
        // Apart from the sums, since the processor overlaps the years of two short loops better than those of a long
        // one.
        for (int t = 0; t < effects.length; t++) {
            effects[t] = Exponential.of(logScale + theta * sample.covariate()[t]);
        }
        double byTheta = 0;
        double byThetaOnce = 0;
        double byThetaTwice = 0;
        double byCapacity = 0;
        double byCapacityOnce = 0;
        double byCapacityTwice = 0;
        double byRate = 0;
        double byRateOnce = 0;
        double byRateTwice = 0;
        for (int t = 0; t < growthPerHead.length; t++) {
            double x = sample.covariate()[t];
            double weighted = sample.size()[t] * effects[t];
            double mean = weighted * (growthPerHead[t] + offset);
            double meanByCapacity = weighted * (1 - shape * growthPerHead[t]);
            double residual = sample.production()[t] * perSigma - mean;
            double once = x * (mean - residual);
            double twice = x * x * (3 * mean - residual);
            squares += residual * residual;
            byTheta -= x * (mean * residual);
            byThetaOnce += x * (mean * once);
            byThetaTwice += x * (mean * twice);
            byCapacity -= meanByCapacity * residual;
            byCapacityOnce += meanByCapacity * once;
            byCapacityTwice += meanByCapacity * twice;
            byRate -= mean * residual;
            byRateOnce += mean * once;
            byRateTwice += mean * twice;
        }
        return new Derivatives(
                squares,
                new Slope(byTheta, byThetaOnce, byThetaTwice),
                new Slope(byCapacity, byCapacityOnce, byCapacityTwice),
                new Slope(byRate, byRateOnce, byRateTwice));
    }
}
