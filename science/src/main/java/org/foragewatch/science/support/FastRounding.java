package org.foragewatch.science.support;

/** Rounds in inner loops, far sooner than a cast does. */
public final class FastRounding {

    /**
     * At this size a double has no fraction. So adding it rounds a number below 2^51 to a whole one, which is left in the
     * sum's low bits, and subtracting it again gives that whole number as a double.
     */
    public static final double ROUNDER = 0x1.8p52;

    private FastRounding() {}
}
