package org.foragewatch.science.support;

import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** What an interval for an effect allows one to say. */
public enum Verdict {
    POSITIVE,
    NEGATIVE,
    /** Any effect is too small to matter. */
    SMALL,
    /** The data allow both no effect and one that matters. */
    INCONCLUSIVE;

    /** How often the 95% interval behind a verdict misses the true effect. */
    public static final double LEVEL = 0.05;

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

    /** Whether it is positive or negative, as chance makes one verdict in twenty. */
    public boolean hasDirection() {
        return this == POSITIVE || this == NEGATIVE;
    }

    /** "positive in 1, negative in 2, small in 6 and inconclusive in 36". */
    public static String counted(List<Verdict> verdicts) {
        return String.format(
                Locale.ROOT,
                "positive in %,d, negative in %,d, small in %,d and inconclusive in %,d",
                Collections.frequency(verdicts, POSITIVE),
                Collections.frequency(verdicts, NEGATIVE),
                Collections.frequency(verdicts, SMALL),
                Collections.frequency(verdicts, INCONCLUSIVE));
    }

    /** How many of that many tests would have a direction if no effect were real, as a clause. */
    public static String byChance(long tests) {
        return tests == 1
                ? "chance alone makes 1 verdict in 20 positive or negative"
                : "chance alone would make about %s positive or negative".formatted(Phrases.roughly(LEVEL * tests));
    }
}
