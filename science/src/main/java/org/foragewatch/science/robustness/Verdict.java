package org.foragewatch.science.robustness;

/** What an interval for theta allows one to say. */
enum Verdict {
    POSITIVE,
    NEGATIVE,
    /** Any effect is too small to matter. */
    SMALL,
    /** The data allow both no effect and one that matters. */
    INCONCLUSIVE;

    static Verdict of(ProfileInterval interval, double smallestEffect) {
        if (interval.low() > 0) {
            return POSITIVE;
        }
        if (interval.high() < 0) {
            return NEGATIVE;
        }
        return interval.low() > -smallestEffect && interval.high() < smallestEffect ? SMALL : INCONCLUSIVE;
    }
}
