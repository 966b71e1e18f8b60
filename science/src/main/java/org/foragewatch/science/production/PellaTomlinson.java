package org.foragewatch.science.production;

import org.foragewatch.science.support.Exponential;

/**
 * The prey-linked production model of Free et al. (2021), on sizes divided by the largest:
 * {@code P = (r/p) B (1 - (B/K)^p) exp(theta x) + Normal(0, sigma^2)}.
 *
 * @param shape p, not 0: 1 is Schaefer's curve, and Fox's is its limit at 0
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

    /**
     * Mean surplus production in a year, in the unit of size: {@code r B growthPerHead(B / K) exp(effect)}. It is
     * negative above capacity, where a positive effect therefore deepens the loss.
     *
     * @param rate r, per year
     * @param capacity K, above 0 and in the unit of size
     * @param size B, at least 0
     * @param effect theta times the covariate's z-score
     */
    public double production(double rate, double capacity, double size, double effect) {
        return rate * size * room(size / capacity) * Math.exp(effect);
    }

    /**
     * Growth per head as a multiple of r, by Pella and Tomlinson (1969): {@code (1 - x^p) / p}.
     *
     * <p>It falls from {@code 1/p} in an empty sea to 0 at capacity, and is negative beyond. Schaefer's {@code p = 1}
     * gives {@code 1 - x}; as p nears zero it tends to Fox's {@code -ln x}.
     *
     * @param fraction x, the size over the capacity
     * @throws IllegalArgumentException unless that is at least 0
     */
    public double growthPerHead(double fraction) {
        if (!(fraction >= 0)) {
            throw new IllegalArgumentException("A size over its capacity must be at least 0, not " + fraction);
        }
        return room(fraction);
    }

    /** {@link #growthPerHead} under its released name and without its check: NaN for a negative fraction. */
    public double room(double fraction) {
        return (1 - Exponential.of(shape * Math.log(fraction))) / shape;
    }

    /** Whether theta is on a bound of its search, and so is no estimate; an interval that ends there is open. */
    public static boolean onThetaBound(double theta) {
        return Math.abs(theta) >= THETA_BOUND - 1e-6;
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
