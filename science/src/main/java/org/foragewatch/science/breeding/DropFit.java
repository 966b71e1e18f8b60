package org.foragewatch.science.breeding;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.foragewatch.science.support.LeastSquares;

/**
 * The fit of {@code y = plateau - drop x + e} by generalised least squares, at each rho from 0 to 0.95 by 0.05. Here y
 * is relative success, x is prey's shortfall, and errors that lie d years apart have correlation {@code rho^d}.
 *
 * <p>A short series cannot fix rho, so the fits are averaged, each weighted by its restricted likelihood.
 */
final class DropFit {

    private static final int RHOS = 20;
    private static final double SMALLEST_RESIDUAL = 1e-12;

    private final int rows;
    private final int shortfall;
    private final int response;
    private final LeastSquares sums;
    private final double[] logDeterminant = new double[RHOS];

    /** The columns are a constant, any other regressors, the shortfall and the response, in that order. */
    private DropFit(int[] years, double[]... columns) {
        rows = years.length;
        response = columns.length - 1;
        shortfall = response - 1;
        sums = new LeastSquares(columns.length, RHOS);
        double[][] row = new double[columns.length][RHOS];
        for (int t = 0; t < rows; t++) {
            int before = Math.max(0, t - 1);
            for (int i = 0; i < RHOS; i++) {
                double carried = t == 0 ? 0 : Math.pow(rho(i), years[t] - years[before]);
                double fresh = 1 - carried * carried;
                logDeterminant[i] += Math.log(fresh);
                for (int column = 0; column < columns.length; column++) {
                    row[column][i] = (columns[column][t] - carried * columns[column][before]) / Math.sqrt(fresh);
                }
            }
            sums.add(row);
        }
    }

    /** The fit at a threshold that has years on both sides. */
    static DropFit of(Seasons seasons, double threshold) {
        return new DropFit(seasons.years(), ones(seasons), seasons.shortfall(threshold), seasons.relativeSuccess());
    }

    /** The same with a straight trend in time beside prey. */
    static DropFit withTrend(Seasons seasons, double threshold) {
        int[] years = seasons.years();
        double[] time =
                Arrays.stream(years).mapToDouble(year -> year - years[0]).toArray();
        return new DropFit(years, ones(seasons), time, seasons.shortfall(threshold), seasons.relativeSuccess());
    }

    private static double[] ones(Seasons seasons) {
        double[] ones = new double[seasons.count()];
        Arrays.fill(ones, 1);
        return ones;
    }

    /** What the data say of the drop. */
    StudentMixture drop() {
        return new StudentMixture(
                weights(),
                byRho(this::dropAt),
                byRho(i -> Math.sqrt(residualAt(i) / degreesOfFreedom() / sums.squares(shortfall)[i])),
                degreesOfFreedom());
    }

    /** Relative success when prey is not scarce, in a fit without a trend. */
    double plateau() {
        return average(i -> sums.slope(response, 0)[i] + dropAt(i) * sums.slope(shortfall, 0)[i]);
    }

    double autocorrelation() {
        return average(DropFit::rho);
    }

    /** The highest log likelihood, up to a constant, at a rho that gives a positive drop; minus infinity if none does. */
    double scoreOfPositiveDrop() {
        return IntStream.range(0, RHOS)
                .filter(i -> dropAt(i) > 0)
                .mapToDouble(i -> -(logDeterminant[i] + rows * Math.log(residualAt(i))) / 2)
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    private double[] weights() {
        double[] logs = byRho(i -> {
            double design = IntStream.range(0, response)
                    .mapToDouble(column -> Math.log(sums.squares(column)[i]))
                    .sum();
            return -(logDeterminant[i] + design + degreesOfFreedom() * Math.log(residualAt(i))) / 2;
        });
        double highest = StatUtils.max(logs);
        double[] relative = byRho(i -> Math.exp(logs[i] - highest));
        double total = StatUtils.sum(relative);
        return byRho(i -> relative[i] / total);
    }

    private double average(IntToDoubleFunction value) {
        double[] weights = weights();
        return StatUtils.sum(byRho(i -> weights[i] * value.applyAsDouble(i)));
    }

    private double dropAt(int i) {
        return -sums.slope(response, shortfall)[i];
    }

    private double residualAt(int i) {
        return Math.max(SMALLEST_RESIDUAL, sums.squares(response)[i]);
    }

    private int degreesOfFreedom() {
        return rows - response;
    }

    private static double rho(int i) {
        return (double) i / RHOS;
    }

    private static double[] byRho(IntToDoubleFunction value) {
        return IntStream.range(0, RHOS).mapToDouble(value).toArray();
    }
}
