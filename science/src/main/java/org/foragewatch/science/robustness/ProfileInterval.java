package org.foragewatch.science.robustness;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.foragewatch.science.production.Fit;
import org.foragewatch.science.production.Fitter;
import org.foragewatch.science.production.PellaTomlinson;

/** The 95% profile-likelihood interval of theta. It spans any gaps: its ends are the outermost values that fit well enough. */
record ProfileInterval(double low, double high) {

    /** Half the 95% point of chi-squared with one degree of freedom. */
    private static final double DROP = 1.9207;

    private static final int STEPS_PER_UNIT = 20;
    private static final int MAX_EVALUATIONS = 200;

    static ProfileInterval of(Fitter fitter, Fit best) {
        UnivariateFunction excess = theta -> fitter.profileAt(theta) - best.nll() - DROP;
        return new ProfileInterval(end(excess, best.theta(), -1), end(excess, best.theta(), 1));
    }

    /** Walks in from the bound on that side until the profile is low enough, and solves for the crossing. */
    private static double end(UnivariateFunction excess, double best, int side) {
        double outside = side * PellaTomlinson.THETA_BOUND;
        if (excess.value(outside) <= 0) {
            return outside;
        }
        for (int step = 1; ; step++) {
            double next = side * Math.max(side * best, PellaTomlinson.THETA_BOUND - (double) step / STEPS_PER_UNIT);
            if (next == best || excess.value(next) <= 0) {
                return new BrentSolver(1e-9)
                        .solve(MAX_EVALUATIONS, excess, Math.min(next, outside), Math.max(next, outside));
            }
            outside = next;
        }
    }
}
