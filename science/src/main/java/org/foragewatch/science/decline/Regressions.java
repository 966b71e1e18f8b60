package org.foragewatch.science.decline;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.foragewatch.science.support.Numerics;

/** Three nested regressions of the depth of declines on the fishing of the predator, u, and of its prey, w. */
record Regressions(List<Fit> fits) {

    static final int FEWEST_PREDATORS = 6;

    private static final double SINGULAR = 1e-12;
    private static final double AIC_LEAD = 2;

    /** Empty with too few windows, or with rates that cannot tell the terms apart. */
    static Optional<Regressions> of(List<Declines.Window> windows) {
        if (windows.size() < FEWEST_PREDATORS) {
            return Optional.empty();
        }
        double[][] design = windows.stream().map(Regressions::terms).toArray(double[][]::new);
        if (!(new SingularValueDecomposition(MatrixUtils.createRealMatrix(design)).getInverseConditionNumber()
                > SINGULAR)) {
            return Optional.empty();
        }
        double[] depths = windows.stream().mapToDouble(Regressions::depth).toArray();
        return Optional.of(new Regressions(Arrays.stream(Model.values())
                .map(model -> Fit.of(model, design, depths))
                .toList()));
    }

    /** The largest model whose AIC is more than 2 below that of every smaller one. */
    Fit best() {
        Fit best = fits.get(0);
        double lowestSmaller = best.aic();
        for (Fit fit : fits) {
            if (fit.aic() < lowestSmaller - AIC_LEAD) {
                best = fit;
            }
            lowestSmaller = Math.min(lowestSmaller, fit.aic());
        }
        return best;
    }

    Fit interaction() {
        return fits.get(fits.size() - 1);
    }

    /** The influence on the interaction model of one of its windows; NaN if that window alone fixes a coefficient. */
    double cooksDistance(Declines.Window window) {
        Fit fit = interaction();
        RealVector terms = MatrixUtils.createRealVector(terms(window));
        double leverage = terms.dotProduct(fit.unscaledCovariance().operate(terms));
        double residual = depth(window) - terms.dotProduct(fit.coefficients());
        return leverage > 1 - 1e-9
                ? Double.NaN
                : residual * residual * leverage / (terms.getDimension() * fit.variance() * Math.pow(1 - leverage, 2));
    }

    private static double depth(Declines.Window window) {
        return Math.log(window.biomassRatio());
    }

    private static double[] terms(Declines.Window window) {
        double u = window.mean(Predator.Year::predatorRate);
        double w = window.mean(Predator.Year::forageRate);
        return new double[] {1, u, w, u * w};
    }

    /** In the order of the design's columns. */
    enum Term {
        INTERCEPT(0),
        PREDATOR(1),
        FORAGE(2),
        INTERACTION(3);

        private final int column;

        Term(int column) {
            this.column = column;
        }
    }

    /** Each has the terms up to one. */
    enum Model {
        SIMPLE(Term.PREDATOR),
        ADDITIVE(Term.FORAGE),
        INTERACTION(Term.INTERACTION);

        private final int coefficients;

        Model(Term last) {
            coefficients = last.column + 1;
        }
    }

    /** One model's least-squares fit. What it says of a term that it lacks is NaN. */
    record Fit(
            Model model,
            int n,
            RealVector coefficients,
            RealMatrix unscaledCovariance,
            double residualSquares,
            double adjustedR2) {

        private static Fit of(Model model, double[][] design, double[] depths) {
            OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
            regression.newSampleData(
                    depths,
                    Arrays.stream(design)
                            .map(row -> Arrays.copyOfRange(row, 1, model.coefficients))
                            .toArray(double[][]::new));
            return new Fit(
                    model,
                    depths.length,
                    MatrixUtils.createRealVector(regression.estimateRegressionParameters()),
                    MatrixUtils.createRealMatrix(regression.estimateRegressionParametersVariance()),
                    regression.calculateResidualSumOfSquares(),
                    regression.calculateAdjustedRSquared());
        }

        double aic() {
            return n * Math.log(2 * Math.PI * residualSquares / n) + n + 2 * (model.coefficients + 1);
        }

        double variance() {
            return residualSquares / (n - model.coefficients);
        }

        double estimate(Term term) {
            return term.column < model.coefficients ? coefficients.getEntry(term.column) : Double.NaN;
        }

        double error(Term term) {
            return term.column < model.coefficients
                    ? Math.sqrt(variance() * unscaledCovariance.getEntry(term.column, term.column))
                    : Double.NaN;
        }

        double pValue(Term term) {
            return Numerics.twoSidedP(estimate(term) / error(term), n - model.coefficients);
        }
    }
}
