package org.foragewatch.formats.intake;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.data.Tables;
import org.jspecify.annotations.Nullable;

/** Gives each stock one spelling in an upload, which the ledger will know as the stock that it already holds. */
final class Spellings {

    private final Dataset held;
    private final Map<String, String> byKey = new HashMap<>();
    private @Nullable Map<String, List<String>> heldByKey;

    Spellings(Dataset held) {
        this.held = held;
    }

    /** The upload's first spelling of an id. */
    String of(String id) {
        return byKey.computeIfAbsent(Stock.key(id), key -> asHeld(id));
    }

    /** The id tidied, unless the dataset spells it in a way that differs by more than case. */
    String asHeld(String id) {
        if (heldByKey == null) {
            heldByKey = heldIds().distinct().collect(Collectors.groupingBy(Stock::key));
        }
        List<String> known = heldByKey.getOrDefault(Stock.key(id), List.of());
        String tidy = Stock.tidy(id);
        return Stream.of(id.strip(), tidy)
                .filter(spelling -> known.stream().map(Stock::caseless).anyMatch(Stock.caseless(spelling)::equals))
                .findFirst()
                .orElse(known.isEmpty() ? tidy : known.get(0));
    }

    private Stream<String> heldIds() {
        Tables tables = held.tables();
        return Stream.of(
                        held.stocks().stream().map(Stock::id),
                        held.stocks().stream().flatMap(stock -> stock.aliases().stream()),
                        tables.links().stream().flatMap(link -> Stream.of(link.predator(), link.prey())),
                        tables.lifeHistories().stream().map(row -> row.stock()),
                        tables.ageSchedules().stream().map(row -> row.stock()),
                        tables.preySizes().stream().map(row -> row.stock()),
                        tables.boundaries().stream().map(row -> row.stock()),
                        tables.referencePoints().stream().map(row -> row.stock()))
                .flatMap(ids -> ids);
    }
}
