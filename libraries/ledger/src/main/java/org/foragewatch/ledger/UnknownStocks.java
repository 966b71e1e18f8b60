package org.foragewatch.ledger;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foragewatch.science.data.CuratedLink;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Stock;

/** Warns of links to stocks that a dataset does not hold. They may be yet to come, or misspelt. */
final class UnknownStocks {

    private static final int MAX_WARNINGS = 100;
    private static final int MAX_SUGGESTIONS = 3;

    /** Longer ids are compared by their start, since the work grows with the square of the length. */
    private static final int COMPARED_LENGTH = 60;

    private UnknownStocks() {}

    static List<DataWarning> in(List<CuratedLink> links, Dataset data) {
        if (links.isEmpty()) {
            return List.of();
        }
        List<String> held = data.stocks().stream().map(Stock::id).toList();
        Set<String> known = Set.copyOf(held);
        return links.stream()
                .flatMap(link -> Stream.of(link.predator(), link.prey()))
                .distinct()
                .filter(id -> !known.contains(data.stock(id).id()))
                .limit(MAX_WARNINGS)
                .map(id -> warning(id, nearest(id, held)))
                .toList();
    }

    private static DataWarning warning(String id, List<String> nearest) {
        String hint = nearest.isEmpty() ? "" : " The nearest ids: " + String.join(", ", nearest) + ".";
        return new DataWarning(
                "unknown-stock",
                id,
                null,
                List.of(),
                "A link names %s, which has no series and no row in the stocks table, so the link waits for it.%s"
                        .formatted(id, hint));
    }

    /** The ids that are fewest edits away, where at least half of the shorter one is common to both. */
    private static List<String> nearest(String id, List<String> held) {
        record Candidate(String id, int length, int edits) {}
        String wanted = compared(id);
        return held.stream()
                .map(other -> new Candidate(other, compared(other).length(), edits(wanted, compared(other))))
                .filter(other -> 2 * (Math.max(wanted.length(), other.length()) - other.edits())
                        >= Math.min(wanted.length(), other.length()))
                .sorted(Comparator.comparingInt(Candidate::edits))
                .limit(MAX_SUGGESTIONS)
                .map(Candidate::id)
                .toList();
    }

    private static String compared(String id) {
        String key = Stock.key(id);
        return key.substring(0, Math.min(key.length(), COMPARED_LENGTH));
    }

    /** The Levenshtein distance. */
    private static int edits(String from, String to) {
        int[] costs = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = costs[0];
            costs[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = costs[j];
                costs[j] = Math.min(replaced, 1 + Math.min(costs[j], costs[j - 1]));
            }
        }
        return costs[to.length()];
    }
}
