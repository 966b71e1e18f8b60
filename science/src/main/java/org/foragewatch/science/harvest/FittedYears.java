package org.foragewatch.science.harvest;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.foragewatch.science.data.Series;

/**
 * The years t in which a prey has a catch, and a positive size both then and a year later.
 *
 * @param size B[t]
 * @param nextSize B[t+1]
 * @param available {@code A[t] = B[t+1] + C[t]}: what there was to fish after the year's surplus production
 * @param largest the largest size of the whole series
 */
record FittedYears(
        int[] years, double[] size, double[] nextSize, double[] catches, double[] available, double largest) {

    /** The last years, whose mean residual is the recent productivity. */
    static final int PRODUCTIVITY_YEARS = 10;

    static FittedYears of(Series sizes, Series catches) {
        int[] years = Arrays.stream(catches.years())
                .filter(year -> sizes.at(year) > 0 && sizes.at(year + 1) > 0)
                .toArray();
        return new FittedYears(
                years,
                Arrays.stream(years).mapToDouble(sizes::at).toArray(),
                Arrays.stream(years).mapToDouble(year -> sizes.at(year + 1)).toArray(),
                Arrays.stream(years).mapToDouble(catches::at).toArray(),
                Arrays.stream(years)
                        .mapToDouble(year -> sizes.at(year + 1) + catches.at(year))
                        .toArray(),
                StatUtils.max(sizes.values()));
    }

    int count() {
        return years.length;
    }

    /** Whether that row is the first, or follows a gap. */
    boolean isStart(int row) {
        return row == 0 || years[row] != years[row - 1] + 1;
    }

    /** The year after the last, in which every simulation starts. */
    int startYear() {
        return years[count() - 1] + 1;
    }

    double startSize() {
        return nextSize[count() - 1];
    }

    /** Each year's {@code e = ln(A / g(B))}. */
    double[] residuals(Growth growth) {
        double[] residuals = new double[count()];
        // Apart from the logarithms, so that the divisions are vectorised.
        for (int t = 0; t < residuals.length; t++) {
            residuals[t] = available[t] / growth.from(size[t]);
        }
        for (int t = 0; t < residuals.length; t++) {
            residuals[t] = Math.log(residuals[t]);
        }
        return residuals;
    }

    /** {@code F = -ln(1 - C / A)}, of the catch and the available stock summed over that many last years. */
    double fishingRate(int lastYears) {
        return -Math.log1p(-meanOfLast(lastYears, catches) / meanOfLast(lastYears, available));
    }

    double shareWithCatchAboveSize() {
        return (double) IntStream.range(0, count())
                        .filter(t -> catches[t] > size[t])
                        .count()
                / count();
    }

    /** The mean of that many last values, or of all if there are fewer. */
    static double meanOfLast(int count, double[] values) {
        int length = Math.min(count, values.length);
        return StatUtils.mean(values, values.length - length, length);
    }
}
