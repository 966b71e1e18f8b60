package org.foragewatch.science.production;

import org.foragewatch.science.support.Exponential;

/**
 * The prey-linked production model of Free et al. (2021), on sizes divided by the largest:
 * {@code P = (r/p) B (1 - (B/K)^p) exp(theta x) + Normal(0, sigma^2)}.
 *
 * @param shape p: 1 is Schaefer's curve, and Fox's is its limit at 0
 * @param penaltyWeight the objective gains this times the square of K's excess over {@link #FREE_CAPACITY}
 */
public record PellaTomlinson(double shape, double penaltyWeight) {

    public static final double STANDARD_PENALTY = 0.01;
    public static final double FREE_CAPACITY = 4.999;
    public static final double THETA_BOUND = 5;
    public static final double LOG_CAPACITY_BOUND = 6;
    public static final double LEAST_LOG_RATE = -30;
    public static final double GREATEST_LOG_RATE = 5;

    /** Added to the mean squared residual, so that a perfect fit has a sigma of 1e-7 and a finite likelihood. */
    public static final double VARIANCE_FLOOR = 1e-14;

    static final double HALF_LOG_TWO_PI = 0.5 * Math.log(2 * Math.PI);

    /** Mean production at that size; {@code effect} is theta times the covariate. */
    public double production(double rate, double capacity, double size, double effect) {
        return rate * size * room(size / capacity) * Math.exp(effect);
    }

    /** {@code (1 - x^p) / p}: growth per head, for r = 1, at the fraction x of capacity. */
    public double room(double fraction) {
        return (1 - Exponential.of(shape * Math.log(fraction))) / shape;
    }

    /** What a capacity adds to the objective. */
    public double penalty(double capacity) {
        double excess = Math.max(0, capacity - FREE_CAPACITY);
        return penaltyWeight * excess * excess;
    }

    double penaltySlope(double capacity) {
        return 2 * penaltyWeight * Math.max(0, capacity - FREE_CAPACITY);
    }
}
