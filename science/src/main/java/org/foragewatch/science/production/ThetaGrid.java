package org.foragewatch.science.production;

import static org.foragewatch.science.production.PellaTomlinson.THETA_BOUND;

import java.util.Arrays;

/**
 * The best score at even steps over theta's whole range, which shows where to descend. Each point gets a cheap lower
 * bound, and its score is worked out only if that bound leaves it a chance.
 */
final class ThetaGrid {

    static final int STEPS = 40;
    private static final double STEP = 2 * THETA_BOUND / STEPS;
    private static final double THETA_TOLERANCE = 1e-8;
    private static final double CAPACITY_TOLERANCE = 0.05;

    /** The share of the squared production by which a bound is lowered, so that rounding cannot rule out a point. */
    private static final double SLACK = 1e-9;

    private final FitData years;
    private final CurveSolver curve;
    private final double[][] effects;
    private final RegressionSums[] sums = new RegressionSums[STEPS + 1];
    private final double[] bounds = new double[STEPS + 1];
    private final double[] scores = new double[STEPS + 1];

    ThetaGrid(FitData years, CurveSolver curve) {
        this.years = years;
        this.curve = curve;
        effects = new double[STEPS + 1][years.count()];
        for (int t = 0; t < years.count(); t++) {
            double ratio = Math.exp(STEP * years.covariate[t]);
            double effect = Math.exp(-THETA_BOUND * years.covariate[t]);
            for (int i = 0; i <= STEPS; i++, effect *= ratio) {
                effects[i][t] = effect;
            }
        }
        Arrays.setAll(sums, i -> new RegressionSums());
    }

    /** Reads the years afresh, and returns the lowest point; that of theta = 0 if none is lower. */
    int scan() {
        Arrays.fill(scores, Double.NaN);
        int likeliest = 0;
        for (int i = 0; i <= STEPS; i++) {
            sums[i].over(years, effects[i], i == 0 ? 0 : sums[i - 1].meanGrowth);
            double bound = sums[i].unconstrainedError() - SLACK * years.squaredProduction();
            bounds[i] = bound > 0 ? bound : 0;
            likeliest = bounds[i] < bounds[likeliest] ? i : likeliest;
        }
        double ceiling = score(likeliest);
        int lowest = STEPS / 2;
        for (int i = 0; i <= STEPS; i++) {
            if (bounds[i] <= ceiling && score(i) < score(lowest)) {
                lowest = i;
            }
        }
        return lowest;
    }

    private double score(int i) {
        if (Double.isNaN(scores[i])) {
            scores[i] = curve.solve(sums[i], CAPACITY_TOLERANCE);
        }
        return scores[i];
    }

    /**
     * Whether point i is in a dip that may reach below that score. A convex dip sinks below its lowest point by no more
     * than the rise to the higher neighbour, and no neighbour is worse than a curve with no growth at all.
     */
    boolean couldBeat(int i, double score) {
        if (2 * bounds[i] - years.squaredProduction() > score) {
            return false;
        }
        double here = score(i);
        double left = score(Math.max(0, i - 1));
        double right = score(Math.min(STEPS, i + 1));
        return here <= left && here <= right && 2 * here - Math.max(left, right) < score;
    }

    /** The best theta between the neighbours of point i. The profile is left evaluated there. */
    double descendFrom(int i, Descent.Objective profile) {
        int middle = Math.max(1, Math.min(STEPS - 1, i));
        double curvature = (score(middle - 1) - 2 * score(middle) + score(middle + 1)) / (STEP * STEP);
        double theta = i * STEP - THETA_BOUND;
        double toVertex = i == middle && curvature > 0 ? (score(i - 1) - score(i + 1)) / (2 * STEP * curvature) : 0;
        double low = Math.max(-THETA_BOUND, theta - STEP);
        double high = Math.min(THETA_BOUND, theta + STEP);
        return Descent.minimise(profile, low, high, theta + toVertex, curvature, THETA_TOLERANCE);
    }
}
