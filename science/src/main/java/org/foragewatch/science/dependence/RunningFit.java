package org.foragewatch.science.dependence;

import static org.foragewatch.science.dependence.ErrorModels.COLUMNS;
import static org.foragewatch.science.dependence.ErrorModels.COUNT;
import static org.foragewatch.science.dependence.ErrorModels.CROWDING;
import static org.foragewatch.science.dependence.ErrorModels.CROWDING_BY_PREY;
import static org.foragewatch.science.dependence.ErrorModels.PRODUCTION;
import static org.foragewatch.science.dependence.ErrorModels.SIZE;
import static org.foragewatch.science.dependence.ErrorModels.SIZE_BY_PREY;

import java.util.Arrays;
import java.util.Optional;
import org.foragewatch.science.production.Sample;
import org.foragewatch.science.support.Exponential;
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
    private final double[] wholeSquares = new double[COUNT];
    private final PreyTerm additive = new PreyTerm(1, 0);
    private final PreyTerm capacity = new PreyTerm(0, 1);
    // Its mix is the curve's own two coefficients, which each solution sets.
    private final PreyTerm rate = new PreyTerm(0, 0);
    private int rows;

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
        return rows >= FEWEST_YEARS && solveWithoutPrey() && additive.solve() && capacity.solve() && rate.solve();
    }

    /** The form's coefficient, from the weighted means of the models' t values and precisions. */
    Estimate estimate(Form form) {
        PreyTerm term = switch (form) {
            case ADDITIVE -> additive;
            case CAPACITY -> capacity;
            case RATE -> rate;
        };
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
        double[] scaledWeights = models.timesSpread(weights, rows);
        double withoutPrey = 0;
        for (int m = 0; m < COUNT; m++) {
            withoutPrey += scaledWeights[m] * row[PRODUCTION][m];
        }
        return new Misses(
                withoutPrey,
                withoutPrey - additive.explained(scaledWeights),
                withoutPrey - capacity.explained(scaledWeights),
                withoutPrey - rate.explained(scaledWeights));
    }

    private static void subtract(double[] column, double[] slope, double[] earlier) {
        for (int m = 0; m < COUNT; m++) {
            column[m] -= slope[m] * earlier[m];
        }
    }

    /** Fits the curve alone, which gives the weights and the rate form's column. */
    private boolean solveWithoutPrey() {
        double[] size = sums.squares(SIZE);
        double[] crowding = sums.squares(CROWDING);
        if (vanishes(size, size) || vanishes(crowding, sums.squaresBeyond(0, CROWDING, wholeSquares))) {
            return false;
        }
        sums.squaresBeyond(0, PRODUCTION, productionSquares);
        System.arraycopy(sums.slope(PRODUCTION, CROWDING), 0, rate.ofCrowding, 0, COUNT);
        System.arraycopy(sums.slope(PRODUCTION, SIZE), 0, rate.ofSize, 0, COUNT);
        subtract(rate.ofSize, sums.slope(CROWDING, SIZE), rate.ofCrowding);
        weigh(sums.squaresBeyond(SIZE_BY_PREY, PRODUCTION, wholeSquares), size, crowding);
        return true;
    }

    /** Weighs the error models by their restricted likelihood without prey. */
    private void weigh(double[] residual, double[] size, double[] crowding) {
        double lowestCost = Double.POSITIVE_INFINITY;
        for (int m = 0; m < COUNT; m++) {
            weights[m] = (rows - 2) * Math.log(residual[m]) / 2 + models.logVolume(m, rows);
            lowestCost = Math.min(lowestCost, weights[m]);
        }
        double total = 0;
        for (int m = 0; m < COUNT; m++) {
            // The cost's ln D / 2 enters as a root, which is several times cheaper than a logarithm.
            weights[m] = Exponential.of(lowestCost - weights[m]) / Math.sqrt(size[m] * crowding[m]);
            total += weights[m];
        }
        for (int m = 0; m < COUNT; m++) {
            weights[m] /= total;
        }
    }

    /** Whether, under any model, no more than rounding is left of a sum of squares. */
    private static boolean vanishes(double[] left, double[] whole) {
        for (int m = 0; m < COUNT; m++) {
            if (!(left[m] > ROUNDING * whole[m] + EMPTY)) {
                return true;
            }
        }
        return false;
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
            regress();
            System.arraycopy(squares, 0, wholeSquares, 0, COUNT);
            addSquaresAlong(SIZE);
            addSquaresAlong(CROWDING);
            return !vanishes(squares, wholeSquares) && !vanishes(residual, productionSquares);
        }

        private void regress() {
            double[] first = sums.squares(SIZE_BY_PREY);
            double[] second = sums.squares(CROWDING_BY_PREY);
            double[] unexplained = sums.squares(PRODUCTION);
            double[] overlap = sums.slope(CROWDING_BY_PREY, SIZE_BY_PREY);
            double[] onFirst = sums.slope(PRODUCTION, SIZE_BY_PREY);
            double[] onSecond = sums.slope(PRODUCTION, CROWDING_BY_PREY);
            for (int m = 0; m < COUNT; m++) {
                // Beyond the curve, the column lies in the plane of the two prey columns' remainders, at (u, v).
                double u = ofSize[m] + ofCrowding[m] * overlap[m];
                double v = ofCrowding[m];
                double across = onFirst[m] * v - onSecond[m] * u;
                squares[m] = u * u * first[m] + v * v * second[m];
                double inverse = 1 / squares[m];
                coefficient[m] = (u * onFirst[m] * first[m] + v * onSecond[m] * second[m]) * inverse;
                residual[m] = unexplained[m] + across * across * first[m] * second[m] * inverse;
            }
        }

        private void addSquaresAlong(int curve) {
            double[] first = sums.slope(SIZE_BY_PREY, curve);
            double[] second = sums.slope(CROWDING_BY_PREY, curve);
            double[] length = sums.squares(curve);
            for (int m = 0; m < COUNT; m++) {
                double slope = ofSize[m] * first[m] + ofCrowding[m] * second[m];
                wholeSquares[m] += slope * slope * length[m];
            }
        }

        /** What prey adds to the weighted forecast of a row from which the curve has been projected. */
        double explained(double[] scaledWeights) {
            double[] first = row[SIZE_BY_PREY];
            double[] second = row[CROWDING_BY_PREY];
            double sum = 0;
            for (int m = 0; m < COUNT; m++) {
                sum += scaledWeights[m] * coefficient[m] * (ofSize[m] * first[m] + ofCrowding[m] * second[m]);
            }
            return sum;
        }
    }
}
