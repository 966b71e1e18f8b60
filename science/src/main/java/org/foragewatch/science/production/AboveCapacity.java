package org.foragewatch.science.production;

import java.util.List;
import java.util.stream.Stream;
import org.foragewatch.science.support.Phrases;

/** Warns that theta multiplies production, and so reads backwards wherever production is negative. */
public final class AboveCapacity {

    private static final String MEANING = "Theta multiplies production, which is negative for a population above its"
            + " capacity: there a positive theta means a faster decline, and a negative one a slower decline.";

    /** Beyond this share of its years, a population is named. */
    private static final double OFTEN = 0.25;

    private AboveCapacity() {}

    public static boolean often(double shareOfYears) {
        return shareOfYears > OFTEN;
    }

    /** The warning, ending with those stocks that have a direction and were {@link #often} above capacity. */
    public static String note(Stream<String> stocks) {
        List<String> named = stocks.toList();
        return named.isEmpty()
                ? MEANING
                : "%s These have a direction, and were above capacity in over %s of their years: %s."
                        .formatted(MEANING, Phrases.percent(OFTEN), Phrases.some(named));
    }
}
