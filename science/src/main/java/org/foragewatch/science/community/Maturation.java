package org.foragewatch.science.community;

import static org.foragewatch.science.support.FastRounding.ROUNDER;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;

/**
 * The rate at which biomass leaves a stage for the next: {@code (g - d) / (1 - z^(1 - d/g))}, for growth g, mortality d,
 * and a ratio z of the sizes at which fish enter and leave the stage.
 *
 * <p>With {@code x = (1 - d/g) ln z} that is {@code -g / ln z} times {@code x / expm1(x)}. The default sweep needs it over
 * a hundred million times, and {@code expm1} is a native call, so the second factor comes from a table of polynomials that
 * agrees with the formula to 13 digits. Finding the place in it takes a division, so that is a step of its own, and other
 * work can go between the two.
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

    private final double perGrowth;
    private final double positionWithoutDeath;
    private final double positionPerDeath;
    private double scale;
    private double position;

    Maturation(double sizeRatio) {
        double logRatio = StrictMath.log(sizeRatio);
        perGrowth = -1 / logRatio;
        positionWithoutDeath = (logRatio - LOWEST) * PIECES_PER_UNIT;
        positionPerDeath = -logRatio * PIECES_PER_UNIT;
    }

    /** Finds the place in the table for these rates. */
    void prepare(double growth, double mortality) {
        scale = growth * perGrowth;
        position = growth > 0 ? positionWithoutDeath + positionPerDeath * mortality / growth : 0;
    }

    /** The rate at what was last prepared. */
    double rate() {
        return scale * lookUp(position);
    }

    /** The second factor, at a position counted in pieces from the middle of the first. */
    private static double lookUp(double position) {
        double rounded = position + ROUNDER;
        long piece = Double.doubleToRawLongBits(rounded) - Double.doubleToRawLongBits(ROUNDER);
        // A huge position, or NaN, is far out of range too.
        if (piece < 0 || piece >= PIECES) {
            return exactly(position);
        }
        int at = (int) piece * TERMS;
        double t = position - (rounded - ROUNDER);
        double square = t * t;
        // Estrin's scheme: its three parts do not wait for each other, as Horner's steps would.
        return (TABLE[at] + TABLE[at + 1] * t)
                + square * (TABLE[at + 2] + TABLE[at + 3] * t)
                + square * square * (TABLE[at + 4] + TABLE[at + 5] * t);
    }

    private static double exactly(double position) {
        double x = LOWEST + position / PIECES_PER_UNIT;
        return x > NEGLIGIBLE ? 0 : x / StrictMath.expm1(x);
    }

    /** The polynomial in t, from -1/2 to 1/2 across the piece, that is exact at the Chebyshev points. None of them is x = 0. */
    private static double[] fit(int piece) {
        double[] points = new double[TERMS];
        Arrays.setAll(points, i -> -StrictMath.cos(Math.PI * (i + 0.5) / TERMS) / 2);
        double[] values = Arrays.stream(points).map(t -> exactly(piece + t)).toArray();
        // Fitting the departures from one value keeps the rounding of the coefficients small beside it.
        double[] departures =
                Arrays.stream(values).map(value -> value - values[0]).toArray();
        double[] coefficients = new PolynomialFunctionLagrangeForm(points, departures).getCoefficients();
        coefficients[0] += values[0];
        return coefficients;
    }
}
