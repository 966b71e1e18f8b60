package org.foragewatch.science.support;

/** What an interval for an effect allows one to say. */
public enum Verdict {
    POSITIVE,
    NEGATIVE,
    /** Any effect is too small to matter. */
    SMALL,
    /** The data allow both no effect and one that matters. */
    INCONCLUSIVE;

    /** The verdict on an interval, given the smallest effect that matters. Blank (NaN) ends are inconclusive. */
    public static Verdict of(double low, double high, double smallestEffect) {
        if (low > 0) {
            return POSITIVE;
        }
        if (high < 0) {
            return NEGATIVE;
        }
        return low > -smallestEffect && high < smallestEffect ? SMALL : INCONCLUSIVE;
    }
}
