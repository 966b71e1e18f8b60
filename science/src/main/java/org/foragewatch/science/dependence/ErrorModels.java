package org.foragewatch.science.dependence;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.foragewatch.science.production.Sample;

/**
 * A sample as each of the 57 error models sees it. The error in year t is {@code s[t] e[t]}, where
 * {@code s = max(B, 0.05)^lambda} and e is AR(1) with correlation rho. Lambda is 0, 0.5 or 1, and rho runs from -0.9 to
 * 0.9 by 0.1.
 *
 * <p>The model is every array's last index, so that the inner loops run along memory.
 */
final class ErrorModels {

    static final int SIZE = 0;
    static final int CROWDING = 1;
    static final int SIZE_BY_PREY = 2;
    static final int CROWDING_BY_PREY = 3;
    static final int PRODUCTION = 4;
    static final int COLUMNS = 5;

    private static final int LAMBDAS = 3;
    private static final int RHOS = 19;
    static final int COUNT = LAMBDAS * RHOS;

    private static final double SMALLEST_SIZE = 0.05;
    private static final double[] RHO = byRho(i -> (i - RHOS / 2) / 10.0);
    private static final double[] ONES = byRho(i -> 1);
    private static final double[] START_FACTOR = byRho(i -> Math.sqrt(1 - RHO[i] * RHO[i]));
    private static final double[] LOG_START_FACTOR = byRho(i -> Math.log(START_FACTOR[i]));

    private final int[] years;
    private final double[][] columns;
    private final double[][] spread;
    // Entry t of these two covers the rows before t.
    private final double[] summedLogSize;
    private final int[] starts;

    ErrorModels(Sample sample, double shape) {
        years = sample.years();
        int rows = years.length;
        columns = new double[COLUMNS][rows];
        spread = new double[LAMBDAS][rows];
        summedLogSize = new double[rows + 1];
        starts = new int[rows + 1];
        for (int t = 0; t < rows; t++) {
            double size = sample.size()[t];
            columns[SIZE][t] = size;
            columns[CROWDING][t] = Math.pow(size, 1 + shape);
            columns[SIZE_BY_PREY][t] = size * sample.covariate()[t];
            columns[CROWDING_BY_PREY][t] = columns[CROWDING][t] * sample.covariate()[t];
            columns[PRODUCTION][t] = sample.production()[t];
            double floored = Math.max(size, SMALLEST_SIZE);
            spread[0][t] = 1;
            spread[1][t] = Math.sqrt(floored);
            spread[2][t] = floored;
            summedLogSize[t + 1] = summedLogSize[t] + Math.log(floored);
            starts[t + 1] = starts[t] + (isStart(t) ? 1 : 0);
        }
    }

    private static double[] byRho(IntToDoubleFunction value) {
        return IntStream.range(0, RHOS).mapToDouble(value).toArray();
    }

    /** Whether row t is the first, or follows a gap. */
    boolean isStart(int t) {
        return t == 0 || years[t - 1] != years[t] - 1;
    }

    /** Writes row t, by column and model, transformed so that its error is independent and of one size. */
    void whiten(int t, double[][] row) {
        boolean start = isStart(t);
        double[] ofNow = start ? START_FACTOR : ONES;
        for (int column = 0; column < COLUMNS; column++) {
            double[] whitened = row[column];
            for (int lambda = 0; lambda < LAMBDAS; lambda++) {
                double now = columns[column][t] / spread[lambda][t];
                double before = start ? 0 : columns[column][t - 1] / spread[lambda][t - 1];
                for (int rho = 0; rho < RHOS; rho++) {
                    whitened[lambda * RHOS + rho] = ofNow[rho] * now - RHO[rho] * before;
                }
            }
        }
    }

    /** Each model's value times its s in row t. */
    double[] timesSpread(double[] values, int t) {
        double[] scaled = new double[COUNT];
        Arrays.setAll(scaled, model -> values[model] * spread[model / RHOS][t]);
        return scaled;
    }

    /** Half the log determinant of the errors' covariance in the first rows: {@code sum ln s - starts/2 ln(1 - rho^2)}. */
    double logVolume(int model, int rows) {
        int halves = model / RHOS;
        return halves * summedLogSize[rows] / 2 - starts[rows] * LOG_START_FACTOR[model % RHOS];
    }
}
