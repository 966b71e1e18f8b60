package org.foragewatch.science.linking;

import java.util.List;
import java.util.Locale;

/** Numbers in the sentences of the kinds that rest on links, the same in every locale. */
public final class Wording {

    private static final int NAMED = 5;

    private Wording() {}

    /** "1 link", "1,396 links". */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** A fraction as a whole percentage. */
    public static String percent(double fraction) {
        return Math.round(100 * fraction) + "%";
    }

    /** The first few ids, and how many more there are. */
    public static String some(List<String> ids) {
        return ids.size() <= NAMED
                ? String.join(", ", ids)
                : String.join(", ", ids.subList(0, NAMED)) + " and " + (ids.size() - NAMED) + " more";
    }
}
