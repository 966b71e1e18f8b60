package org.foragewatch.science.community;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;

/**
 * The rate at which biomass leaves a stage for the next: {@code (g - d) / (1 - z^(1 - d/g))}, for growth g, mortality d,
 * and a ratio z of the sizes at which fish enter and leave the stage.
 *
 * <p>With {@code x = (1 - d/g) ln z} that is {@code -g / ln z} times {@code x / expm1(x)}. The default sweep needs it over
 * a hundred million times, and {@code expm1} is a native call, so the second factor comes from a table of polynomials that
 * agrees with the formula to 13 digits.
 */
final class Maturation {

    private static final int LOWEST = -8;
    private static final int HIGHEST = 56;
    private static final int PIECES_PER_UNIT = 32;
    private static final int PIECES = (HIGHEST - LOWEST) * PIECES_PER_UNIT;
    private static final int TERMS = 6;
    private static final double[] TABLE = IntStream.range(0, PIECES)
            .mapToObj(Maturation::fit)
            .flatMapToDouble(Arrays::stream)
            .toArray();

    /** Beyond this the rate is under 1e-300, and counts as 0. */
    private static final double NEGLIGIBLE = 700;

    private final double logRatio;
    private final double perGrowth;

    Maturation(double sizeRatio) {
        logRatio = StrictMath.log(sizeRatio);
        perGrowth = -1 / logRatio;
    }

    double rate(double growth, double mortality) {
        return growth > 0 ? growth * perGrowth * overExpm1(logRatio - logRatio * mortality / growth) : 0;
    }

    private static double overExpm1(double x) {
        double position = (x - LOWEST) * PIECES_PER_UNIT;
        if (!(position >= 0 && position < PIECES)) {
            return x > NEGLIGIBLE ? 0 : exactly(x);
        }
        int piece = (int) position;
        int at = piece * TERMS;
        double t = position - piece;
        double square = t * t;
        // Estrin's scheme: its three parts do not wait for each other, as Horner's steps would.
        return (TABLE[at] + TABLE[at + 1] * t)
                + square * (TABLE[at + 2] + TABLE[at + 3] * t)
                + square * square * (TABLE[at + 4] + TABLE[at + 5] * t);
    }

    private static double exactly(double x) {
        return x / StrictMath.expm1(x);
    }

    /** The polynomial in t, from 0 to 1 across the piece, that is exact at the Chebyshev points. None of them is x = 0. */
    private static double[] fit(int piece) {
        double[] points = new double[TERMS];
        Arrays.setAll(points, i -> (1 - StrictMath.cos(Math.PI * (i + 0.5) / TERMS)) / 2);
        double[] values = Arrays.stream(points)
                .map(t -> exactly(LOWEST + (piece + t) / PIECES_PER_UNIT))
                .toArray();
        // Fitting the departures from one value keeps the rounding of the coefficients small beside it.
        double[] departures =
                Arrays.stream(values).map(value -> value - values[0]).toArray();
        double[] coefficients = new PolynomialFunctionLagrangeForm(points, departures).getCoefficients();
        coefficients[0] += values[0];
        return coefficients;
    }
}
