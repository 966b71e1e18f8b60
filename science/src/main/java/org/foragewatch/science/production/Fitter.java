package org.foragewatch.science.production;

import org.foragewatch.science.support.Exponential;
import org.jspecify.annotations.Nullable;

/**
 * Fits one population to its global optimum. For any theta, r, K and sigma follow from {@link CurveSolver}, which leaves
 * a search in one dimension: a {@link ThetaGrid}, then a descent into each dip that could be the deepest.
 *
 * <p>It is a workspace for one thread. After its first fit the search allocates nothing, and it is not affected by
 * earlier fits.
 */
public final class Fitter {

    private static final double CAPACITY_TOLERANCE = 1e-6;

    private final PellaTomlinson model;
    private final FitData years;
    private final CurveSolver curve;
    private final Profile profile = new Profile();
    private final double[] effect;
    private @Nullable ThetaGrid grid;

    public Fitter(PellaTomlinson model, Sample sample) {
        this.model = model;
        years = new FitData(model, sample);
        curve = new CurveSolver(model, years.count());
        effect = new double[years.count()];
    }

    /** Swaps in other sizes for the same years, as a simulation does. */
    public void replaceSizes(double[] sizes) {
        years.replaceSizes(sizes);
    }

    /** Swaps in other production for the same years. */
    public void replaceProduction(double[] values) {
        years.replaceProduction(values);
    }

    /** The fit with no effect of the covariate. */
    public Fit base() {
        profile.valueAt(0);
        return fit(0, null);
    }

    /** The fit with a free theta. */
    public Fit fixedEffect() {
        double theta = bestTheta();
        Symmetric3 hessian = hessian();
        boolean identifiable = Fit.inside(curve.rate(), theta) && hessian.positiveDefinite();
        return fit(theta, identifiable ? hessian.inverse() : null);
    }

    /** The objective at that theta, minimised over r, K and sigma. */
    public double profileAt(double theta) {
        return objective(profile.valueAt(theta));
    }

    private double objective(double score) {
        return years.count() * (0.5 * Math.log(score / years.count()) + 0.5 + PellaTomlinson.HALF_LOG_TWO_PI);
    }

    private Fit fit(double theta, @Nullable Symmetric3 covariance) {
        double nll = objective(profile.error * curve.inflation());
        return new Fit(
                curve.rate(), curve.capacity(), Math.sqrt(profile.error / years.count()), theta, nll, covariance);
    }

    /** Leaves the profile evaluated there. */
    private double bestTheta() {
        if (grid == null) {
            // The grid has a solver of its own, so that looking at it does not move the profile.
            grid = new ThetaGrid(years, new CurveSolver(model, years.count()));
        }
        int lowest = grid.scan();
        double best = grid.descendFrom(lowest, profile);
        double score = profile.score;
        double last = best;
        for (int i = 0; i <= ThetaGrid.STEPS; i++) {
            if (i != lowest && grid.couldBeat(i, score)) {
                last = grid.descendFrom(i, profile);
                if (profile.score < score) {
                    best = last;
                    score = profile.score;
                }
            }
        }
        if (last != best) {
            profile.valueAt(best);
        }
        return best;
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
        for (int t = 0; t < years.count(); t++) {
            double x = years.covariate[t];
            double mean = curve.mean(years.size[t] * effect[t], years.growthPerHead[t]);
            double byCapacity = curve.meanByLogCapacity(years.size[t] * effect[t], years.growthPerHead[t]);
            double residual = years.production[t] - mean;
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
        double precision = years.count() / profile.error;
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
        private final RegressionSums sums = new RegressionSums();
        private double error;
        private double score;
        private double slope;

        @Override
        public double valueAt(double theta) {
            for (int t = 0; t < years.count(); t++) {
                effect[t] = Exponential.of(theta * years.covariate[t]);
            }
            sums.over(years, effect, 0);
            curve.solve(sums, CAPACITY_TOLERANCE);
            double squares = years.count() * PellaTomlinson.VARIANCE_FLOOR;
            double tilt = 0;
            for (int t = 0; t < years.count(); t++) {
                double mean = curve.mean(years.size[t] * effect[t], years.growthPerHead[t]);
                double residual = years.production[t] - mean;
                squares += residual * residual;
                tilt += residual * mean * years.covariate[t];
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
