package org.foragewatch.science.dependence;

import static org.foragewatch.science.dependence.ErrorModels.COLUMNS;
import static org.foragewatch.science.dependence.ErrorModels.COUNT;
import static org.foragewatch.science.dependence.ErrorModels.CROWDING;
import static org.foragewatch.science.dependence.ErrorModels.CROWDING_BY_PREY;
import static org.foragewatch.science.dependence.ErrorModels.PRODUCTION;
import static org.foragewatch.science.dependence.ErrorModels.SIZE;
import static org.foragewatch.science.dependence.ErrorModels.SIZE_BY_PREY;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.foragewatch.science.production.Sample;
import org.foragewatch.science.support.LeastSquares;

/**
 * The fit of {@code P = a B + b B^(1+p) + effect h x} to a sample's first rows, in every form and error model.
 *
 * <p>Each form's column {@code h x} is a mix of {@code B x} and {@code B^(1+p) x}, so one decomposition of five columns
 * serves all three. It grows a row at a time, so all of a population's hindcasts take one pass over its years.
 */
final class RunningFit {

    /** The fewest rows that are fitted. */
    static final int FEWEST_YEARS = 10;

    private static final int COEFFICIENTS = 3;
    private static final double ROUNDING = 1e-12;
    private static final double EMPTY = LeastSquares.SEED / ROUNDING / ROUNDING;

    private final ErrorModels models;
    private final LeastSquares sums = new LeastSquares(COLUMNS, COUNT);
    private final double[][] row = new double[COLUMNS][COUNT];
    private final double[] weights = new double[COUNT];
    private final double[] productionSquares = new double[COUNT];
    private final List<PreyTerm> terms = List.of(new PreyTerm(1, 0), new PreyTerm(0, 1), new PreyTerm(0, 0));
    private int rows;

    /** How far a forecast fell short of the year's production: without prey, and with it by {@link Form#ordinal}. */
    record Misses(double withoutPrey, double[] byForm) {}

    /** A fit that holds no rows yet. */
    RunningFit(Sample sample, double shape) {
        models = new ErrorModels(sample, shape);
    }

    /** The solved fit of the whole sample; empty if that is too short or degenerate. */
    static Optional<RunningFit> of(Sample sample, double shape) {
        RunningFit fit = new RunningFit(sample, shape);
        return fit.solveFirst(sample.years().length) ? Optional.of(fit) : Optional.empty();
    }

    /**
     * Fits the first rows, which must be no fewer than last time.
     *
     * @return false if they are too few, or if projecting leaves no more than rounding of a column or of production
     */
    boolean solveFirst(int count) {
        for (; rows < count; rows++) {
            models.whiten(rows, row);
            sums.add(row);
        }
        if (rows < FEWEST_YEARS || !solveWithoutPrey()) {
            return false;
        }
        for (PreyTerm term : terms) {
            if (!term.solve()) {
                return false;
            }
        }
        return true;
    }

    /** The form's coefficient, from the weighted means of the models' t values and precisions. */
    Estimate estimate(Form form) {
        PreyTerm term = terms.get(form.ordinal());
        int degreesOfFreedom = rows - COEFFICIENTS;
        double tValue = 0;
        double precision = 0;
        for (int m = 0; m < COUNT; m++) {
            double weightOverError = weights[m] * Math.sqrt(degreesOfFreedom * term.squares[m] / term.residual[m]);
            tValue += weightOverError * term.coefficient[m];
            precision += weightOverError;
        }
        return new Estimate(tValue / precision, 1 / precision, degreesOfFreedom);
    }

    /** Whether row t is the year after the row before it, so that it can be forecast. */
    boolean followsOn(int t) {
        return !models.isStart(t);
    }

    /** Forecasts the row after those that were fitted. */
    Misses forecast() {
        models.whiten(rows, row);
        for (int curve = SIZE; curve <= CROWDING; curve++) {
            for (int column = curve + 1; column < COLUMNS; column++) {
                subtract(row[column], sums.slope(column, curve), row[curve]);
            }
        }
        double withoutPrey = 0;
        double[] byForm = new double[terms.size()];
        for (int m = 0; m < COUNT; m++) {
            double weight = weights[m] * models.spread(m, rows);
            withoutPrey += weight * row[PRODUCTION][m];
            for (int form = 0; form < byForm.length; form++) {
                byForm[form] += weight * (row[PRODUCTION][m] - terms.get(form).explained(m));
            }
        }
        return new Misses(withoutPrey, byForm);
    }

    private static void subtract(double[] column, double[] slope, double[] earlier) {
        for (int m = 0; m < COUNT; m++) {
            column[m] -= slope[m] * earlier[m];
        }
    }

    /** Weighs the error models by their restricted likelihood without prey, and sets the rate form's column. */
    private boolean solveWithoutPrey() {
        PreyTerm rate = terms.get(Form.RATE.ordinal());
        double lowestCost = Double.POSITIVE_INFINITY;
        for (int m = 0; m < COUNT; m++) {
            double size = sums.squares(SIZE)[m];
            double crowding = sums.squares(CROWDING)[m];
            if (vanishes(size, size) || vanishes(crowding, crowding + part(CROWDING, SIZE, m))) {
                return false;
            }
            double residual = sums.squares(PRODUCTION)[m]
                    + part(PRODUCTION, SIZE_BY_PREY, m)
                    + part(PRODUCTION, CROWDING_BY_PREY, m);
            productionSquares[m] = residual + part(PRODUCTION, SIZE, m) + part(PRODUCTION, CROWDING, m);
            rate.ofCrowding[m] = sums.slope(PRODUCTION, CROWDING)[m];
            rate.ofSize[m] = sums.slope(PRODUCTION, SIZE)[m] - rate.ofCrowding[m] * sums.slope(CROWDING, SIZE)[m];
            weights[m] = (rows - 2) * Math.log(residual) / 2 + models.logVolume(m, rows);
            lowestCost = Math.min(lowestCost, weights[m]);
        }
        double total = 0;
        for (int m = 0; m < COUNT; m++) {
            // The cost's ln D / 2 enters as a root, which is several times cheaper than a logarithm.
            double determinant = sums.squares(SIZE)[m] * sums.squares(CROWDING)[m];
            weights[m] = Math.exp(lowestCost - weights[m]) / Math.sqrt(determinant);
            total += weights[m];
        }
        for (int m = 0; m < COUNT; m++) {
            weights[m] /= total;
        }
        return true;
    }

    /** The part of a column's sum of squares that lies along an earlier column's remainder. */
    private double part(int column, int earlier, int m) {
        double slope = sums.slope(column, earlier)[m];
        return slope * slope * sums.squares(earlier)[m];
    }

    private static boolean vanishes(double left, double whole) {
        return !(left > ROUNDING * whole + EMPTY);
    }

    /** One form's column, {@code (ofSize B + ofCrowding B^(1+p)) x}, and its regression under each error model. */
    private final class PreyTerm {

        final double[] ofSize = new double[COUNT];
        final double[] ofCrowding = new double[COUNT];
        final double[] coefficient = new double[COUNT];
        // Sums of squares: of this column beyond the curve's two, and of production beyond all three.
        final double[] squares = new double[COUNT];
        final double[] residual = new double[COUNT];

        PreyTerm(double ofSize, double ofCrowding) {
            Arrays.fill(this.ofSize, ofSize);
            Arrays.fill(this.ofCrowding, ofCrowding);
        }

        boolean solve() {
            double[] first = sums.squares(SIZE_BY_PREY);
            double[] second = sums.squares(CROWDING_BY_PREY);
            double[] overlap = sums.slope(CROWDING_BY_PREY, SIZE_BY_PREY);
            double[] productionOnFirst = sums.slope(PRODUCTION, SIZE_BY_PREY);
            double[] productionOnSecond = sums.slope(PRODUCTION, CROWDING_BY_PREY);
            for (int m = 0; m < COUNT; m++) {
                // Beyond the curve, the column lies in the plane of the two prey columns' remainders, at (u, v).
                double u = ofSize[m] + ofCrowding[m] * overlap[m];
                double v = ofCrowding[m];
                squares[m] = u * u * first[m] + v * v * second[m];
                coefficient[m] =
                        (u * productionOnFirst[m] * first[m] + v * productionOnSecond[m] * second[m]) / squares[m];
                double missedU = productionOnFirst[m] - coefficient[m] * u;
                double missedV = productionOnSecond[m] - coefficient[m] * v;
                residual[m] =
                        sums.squares(PRODUCTION)[m] + missedU * missedU * first[m] + missedV * missedV * second[m];
                if (vanishes(squares[m], squares[m] + along(SIZE, m) + along(CROWDING, m))
                        || vanishes(residual[m], productionSquares[m])) {
                    return false;
                }
            }
            return true;
        }

        /** What prey adds to the forecast of a row from which the curve has been projected. */
        double explained(int m) {
            return coefficient[m] * (ofSize[m] * row[SIZE_BY_PREY][m] + ofCrowding[m] * row[CROWDING_BY_PREY][m]);
        }

        private double along(int curve, int m) {
            double slope = ofSize[m] * sums.slope(SIZE_BY_PREY, curve)[m]
                    + ofCrowding[m] * sums.slope(CROWDING_BY_PREY, curve)[m];
            return slope * slope * sums.squares(curve)[m];
        }
    }
}
