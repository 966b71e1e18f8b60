package org.foragewatch.science.pairs;

import static java.lang.Double.NaN;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.foragewatch.science.support.Numerics;
import org.foragewatch.science.support.Phrases;
import org.jspecify.annotations.Nullable;

/**
 * A least-squares line through yearly points. Unless its status is {@code ok}, its statistics are NaN.
 *
 * @param correlation Pearson's r, which is the slope in standard deviations
 * @param margin half the width of the correlation's interval: {@code t(1 - alpha/2) sqrt((1 - r^2) / (n - 2))}
 */
record Line(
        Status status,
        int n,
        @Nullable Integer firstYear,
        @Nullable Integer lastYear,
        double slope,
        double intercept,
        double correlation,
        double margin,
        double pValue,
        @Nullable Direction direction) {

    /** Stands for the lines of a predator whose catch cannot be added to its size. */
    static final Line UNITS_DIFFER = unfitted(Status.UNITS_DIFFER, new int[0]);

    /** Fits y to x over those of the years in which both are finite. */
    static Line fit(IntStream candidates, IntToDoubleFunction x, IntToDoubleFunction y, PairsSettings settings) {
        int[] years = candidates
                .filter(year -> Double.isFinite(x.applyAsDouble(year)) && Double.isFinite(y.applyAsDouble(year)))
                .toArray();
        int n = years.length;
        double[] xs = Arrays.stream(years).mapToDouble(x).toArray();
        double[] ys = Arrays.stream(years).mapToDouble(y).toArray();
        if (n < settings.minYears()) {
            return unfitted(Status.TOO_FEW_YEARS, years);
        }
        if (Numerics.neverChanges(xs) || Numerics.neverChanges(ys)) {
            return unfitted(Status.CONSTANT, years);
        }
        SimpleRegression regression = new SimpleRegression();
        IntStream.range(0, n).forEach(i -> regression.addData(xs[i], ys[i]));
        double r = regression.getR();
        double error = Math.sqrt((1 - r * r) / (n - 2));
        double margin = -error * Numerics.student(n - 2).inverseCumulativeProbability(settings.alpha() / 2);
        // With one predictor, the F test is the square of this t test.
        double p = Numerics.twoSidedP(r / error, n - 2);
        Direction sign = r > 0 ? Direction.POSITIVE : Direction.NEGATIVE;
        return new Line(
                Status.OK,
                n,
                years[0],
                years[n - 1],
                regression.getSlope(),
                regression.getIntercept(),
                r,
                margin,
                p,
                p < settings.alpha() ? sign : Direction.NONE);
    }

    private static Line unfitted(Status status, int[] years) {
        int n = years.length;
        return new Line(
                status, n, n == 0 ? null : years[0], n == 0 ? null : years[n - 1], NaN, NaN, NaN, NaN, NaN, null);
    }

    /** The direction, or why there is none. */
    String verdict() {
        return Phrases.label(direction == null ? status : direction);
    }

    enum Status {
        OK,
        TOO_FEW_YEARS,
        CONSTANT,
        UNITS_DIFFER
    }

    enum Direction {
        POSITIVE,
        NEGATIVE,
        NONE
    }
}
