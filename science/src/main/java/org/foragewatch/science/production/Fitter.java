package org.foragewatch.science.production;

import static org.foragewatch.science.production.PellaTomlinson.THETA_BOUND;

import org.jspecify.annotations.Nullable;

/**
 * Fits one population to its global optimum. For any theta, r, K and sigma follow from {@link CurveSolver}, which leaves
 * a search in one dimension: a grid over theta's whole range, then a descent into each dip that could be the deepest.
 *
 * <p>It is a workspace for one thread. The search allocates nothing, takes no power per year, and is not affected by
 * earlier fits.
 */
public final class Fitter {

    private static final int GRID_STEPS = 40;
    private static final double GRID_STEP = 2 * THETA_BOUND / GRID_STEPS;
    private static final double THETA_TOLERANCE = 1e-8;
    private static final double CAPACITY_TOLERANCE = 1e-6;
    private static final double GRID_CAPACITY_TOLERANCE = 0.05;

    private final PellaTomlinson model;
    private final CurveSolver curve;
    private final Profile profile = new Profile();
    private final int years;
    private final double[] covariate;
    private final double[] effectAtLowerBound;
    private final double[] effectOfGridStep;
    private final double[] size;
    private final double[] room;
    private final double[] production;
    private final double[] weighted;
    private final double[] grid = new double[GRID_STEPS + 1];

    public Fitter(PellaTomlinson model, Sample sample) {
        this.model = model;
        years = sample.years().length;
        curve = new CurveSolver(model, years);
        covariate = sample.covariate();
        effectAtLowerBound = new double[years];
        effectOfGridStep = new double[years];
        for (int t = 0; t < years; t++) {
            effectAtLowerBound[t] = Math.exp(-THETA_BOUND * covariate[t]);
            effectOfGridStep[t] = Math.exp(GRID_STEP * covariate[t]);
        }
        size = new double[years];
        room = new double[years];
        production = new double[years];
        weighted = new double[years];
        replaceSizes(sample.size());
        replaceProduction(sample.production());
    }

    /** Swaps in other sizes for the same years, as a simulation does. */
    public void replaceSizes(double[] sizes) {
        for (int t = 0; t < years; t++) {
            size[t] = sizes[t];
            room[t] = model.room(sizes[t]);
        }
    }

    /** Swaps in other production for the same years. */
    public void replaceProduction(double[] values) {
        System.arraycopy(values, 0, production, 0, years);
    }

    /** The fit with no effect of the covariate. */
    public Fit base() {
        profile.valueAt(0);
        return fit(0, null);
    }

    /** The fit with a free theta. */
    public Fit fixedEffect() {
        double theta = bestTheta();
        profile.valueAt(theta);
        Symmetric3 hessian = hessian();
        boolean identifiable = Fit.inside(curve.rate(), theta) && hessian.positiveDefinite();
        return fit(theta, identifiable ? hessian.inverse() : null);
    }

    /** The objective at that theta, minimised over r, K and sigma. */
    public double profileAt(double theta) {
        return objective(profile.valueAt(theta));
    }

    private double objective(double score) {
        return years * (0.5 * Math.log(score / years) + 0.5 + PellaTomlinson.HALF_LOG_TWO_PI);
    }

    private Fit fit(double theta, @Nullable Symmetric3 covariance) {
        double nll = objective(profile.error * curve.inflation());
        return new Fit(curve.rate(), curve.capacity(), Math.sqrt(profile.error / years), theta, nll, covariance);
    }

    private double bestTheta() {
        int lowest = scanGrid();
        double theta = descendFrom(lowest);
        double score = profile.score;
        for (int i = 0; i <= GRID_STEPS; i++) {
            if (i != lowest && couldBeat(i, score)) {
                double other = descendFrom(i);
                if (profile.score < score) {
                    theta = other;
                    score = profile.score;
                }
            }
        }
        return theta;
    }

    private int scanGrid() {
        for (int t = 0; t < years; t++) {
            weighted[t] = size[t] * effectAtLowerBound[t];
        }
        for (int i = 0; i <= GRID_STEPS; i++) {
            grid[i] = curve.solve(weighted, room, production, GRID_CAPACITY_TOLERANCE);
            for (int t = 0; t < years; t++) {
                weighted[t] *= effectOfGridStep[t];
            }
        }
        int lowest = GRID_STEPS / 2;
        for (int i = 0; i <= GRID_STEPS; i++) {
            lowest = grid[i] < grid[lowest] ? i : lowest;
        }
        return lowest;
    }

    /** A convex dip sinks below its lowest grid point by no more than the rise to its higher neighbour. */
    private boolean couldBeat(int i, double score) {
        double left = grid[Math.max(0, i - 1)];
        double right = grid[Math.min(GRID_STEPS, i + 1)];
        return grid[i] <= left && grid[i] <= right && 2 * grid[i] - Math.max(left, right) < score;
    }

    private double descendFrom(int i) {
        int middle = Math.max(1, Math.min(GRID_STEPS - 1, i));
        double curvature = (grid[middle - 1] - 2 * grid[middle] + grid[middle + 1]) / (GRID_STEP * GRID_STEP);
        double theta = i * GRID_STEP - THETA_BOUND;
        double toVertex = i == middle && curvature > 0 ? (grid[i - 1] - grid[i + 1]) / (2 * GRID_STEP * curvature) : 0;
        double low = Math.max(-THETA_BOUND, theta - GRID_STEP);
        double high = Math.min(THETA_BOUND, theta + GRID_STEP);
        return Descent.minimise(profile, low, high, theta + toVertex, curvature, THETA_TOLERANCE);
    }

    /** Second derivatives in ln K, ln r and theta, with sigma at its best, at the theta last evaluated. */
    private Symmetric3 hessian() {
        double kk = 0;
        double kr = 0;
        double kt = 0;
        double rr = 0;
        double rt = 0;
        double tt = 0;
        double k = 0;
        double r = 0;
        double theta = 0;
        for (int t = 0; t < years; t++) {
            double x = covariate[t];
            double mean = curve.mean(weighted[t], room[t]);
            double byCapacity = curve.meanByLogCapacity(weighted[t], room[t]);
            double residual = production[t] - mean;
            kk += byCapacity * (byCapacity + model.shape() * residual);
            kr += byCapacity * (mean - residual);
            kt += byCapacity * (mean - residual) * x;
            rr += mean * (mean - residual);
            rt += mean * (mean - residual) * x;
            tt += mean * (mean - residual) * x * x;
            k += residual * byCapacity;
            r += residual * mean;
            theta += residual * mean * x;
        }
        double capacity = curve.capacity();
        double penalty = capacity > PellaTomlinson.FREE_CAPACITY
                ? capacity * (model.penaltySlope(capacity) + 2 * model.penaltyWeight() * capacity)
                : 0;
        double precision = years / profile.error;
        double viaSigma = 2 / profile.error;
        return new Symmetric3(
                precision * (kk - viaSigma * k * k) + penalty,
                precision * (kr - viaSigma * k * r),
                precision * (kt - viaSigma * k * theta),
                precision * (rr - viaSigma * r * r),
                precision * (rt - viaSigma * r * theta),
                precision * (tt - viaSigma * theta * theta));
    }

    /** The best score at each theta, taken from the actual residuals so that rounding cannot invent an optimum. */
    private final class Profile implements Descent.Objective {
        private double error;
        private double score;
        private double slope;

        @Override
        public double valueAt(double theta) {
            for (int t = 0; t < years; t++) {
                weighted[t] = size[t] * Math.exp(theta * covariate[t]);
            }
            curve.solve(weighted, room, production, CAPACITY_TOLERANCE);
            double squares = years * PellaTomlinson.VARIANCE_FLOOR;
            double tilt = 0;
            for (int t = 0; t < years; t++) {
                double mean = curve.mean(weighted[t], room[t]);
                double residual = production[t] - mean;
                squares += residual * residual;
                tilt += residual * mean * covariate[t];
            }
            error = squares;
            score = squares * curve.inflation();
            // r and K are at their best, so their own change with theta adds nothing to the slope.
            slope = -2 * tilt * curve.inflation();
            return score;
        }

        @Override
        public double slope() {
            return slope;
        }
    }
}
