package org.foragewatch.science.production;

import org.jspecify.annotations.Nullable;

/**
 * One population's estimates.
 *
 * @param capacity K, relative to the largest size
 * @param nll the negative log-likelihood, with the penalty on K
 * @param covariance of ln K, ln r and theta; null if theta is held at 0 or is unidentifiable
 */
public record Fit(
        double rate,
        double capacity,
        double sigma,
        double theta,
        double nll,
        @Nullable Symmetric3 covariance) {

    /** The least change of theta between revisions that is news. */
    public static final double NOTABLE_THETA = 0.1;

    private static final double LEAST_IDENTIFIABLE_RATE = 1e-6;

    /** Whether there is growth for theta to act on, and theta is off its bound. */
    static boolean inside(double rate, double theta) {
        return rate >= LEAST_IDENTIFIABLE_RATE && Double.isFinite(theta) && !PellaTomlinson.onThetaBound(theta);
    }

    /** The standard error of theta, or NaN. */
    public double thetaSe() {
        return covariance == null ? Double.NaN : Math.sqrt(covariance.cc());
    }

    public Influence influence() {
        return Influence.of(theta, thetaSe());
    }
}
