package org.foragewatch.science.support;

import static org.foragewatch.science.support.FastRounding.ROUNDER;

import java.util.stream.IntStream;

/**
 * The exponential function for inner loops, within 2 units in the last place.
 *
 * <p>{@link Math#exp} is a call, around which a loop must save all its registers. This is a dozen operations that the
 * compiler inlines: {@code exp(x) = 2^(k/256) exp(rest)}, from a table and four terms of a series.
 */
public final class Exponential {

    private static final int BITS = 8;
    private static final int STEPS = 1 << BITS;
    private static final int MANTISSA_BITS = 52;
    private static final double STEPS_PER_UNIT = STEPS / StrictMath.log(2);
    private static final long[] POWERS = IntStream.range(0, STEPS)
            .mapToLong(i -> Double.doubleToRawLongBits(StrictMath.pow(2, (double) i / STEPS)))
            .toArray();

    // ln 2 / 256 in two parts. The first ends in zeros, so that its product with k is exact.
    private static final double STEP_HEAD = 0x1.62e42feep-1 / STEPS;
    private static final double STEP_TAIL = 0x1.a39ef35793c76p-33 / STEPS;

    /** Within this, the result neither overflows nor loses digits to underflow. */
    private static final double RANGE = 700;

    private Exponential() {}

    /** Any argument is allowed, as for {@link Math#exp}. */
    public static double of(double x) {
        if (!(Math.abs(x) < RANGE)) {
            return Math.exp(x);
        }
        double rounded = x * STEPS_PER_UNIT + ROUNDER;
        long k = (int) Double.doubleToRawLongBits(rounded);
        double whole = rounded - ROUNDER;
        double rest = x - whole * STEP_HEAD - whole * STEP_TAIL;
        double power = Double.longBitsToDouble(POWERS[(int) k & (STEPS - 1)] + ((k >> BITS) << MANTISSA_BITS));
        double square = rest * rest;
        return power + power * (rest + square * (0.5 + rest * (1.0 / 6) + square * (1.0 / 24)));
    }
}
