package org.foragewatch.ledger;

import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;

/** Years as a message names them. */
public final class YearSpans {

    private YearSpans() {}

    /** As runs: "1990-1993, 1997". */
    public static String of(Collection<Integer> anyYears) {
        List<Integer> years = anyYears.stream().distinct().sorted().toList();
        StringJoiner spans = new StringJoiner(", ");
        int start = 0;
        for (int i = 1; i <= years.size(); i++) {
            if (i == years.size() || years.get(i) != years.get(i - 1) + 1) {
                spans.add(i - 1 == start ? years.get(start).toString() : years.get(start) + "-" + years.get(i - 1));
                start = i;
            }
        }
        return spans.toString();
    }
}
