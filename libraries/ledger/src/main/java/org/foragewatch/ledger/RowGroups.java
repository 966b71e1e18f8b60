package org.foragewatch.ledger;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A table whose rows are replaced a group at a time, such as all the links of one predator. */
final class RowGroups<R> {

    private final SortedMap<String, Held<List<R>>> groups;

    RowGroups() {
        groups = new TreeMap<>();
    }

    RowGroups(RowGroups<R> other) {
        groups = new TreeMap<>(other.groups);
    }

    Map<String, Held<List<R>>> save() {
        return groups;
    }

    void restore(Map<String, Held<List<R>>> saved) {
        groups.putAll(saved);
    }

    void replace(long revision, List<R> rows, Function<R, String> groupOf) {
        replace(revision, rows, groupOf, row -> null);
    }

    /** Replaces each group that the rows hold, unless the stored group is of a later assessment. */
    void replace(long revision, List<R> rows, Function<R, String> groupOf, Function<R, @Nullable Integer> assessed) {
        rows.stream().collect(Collectors.groupingBy(groupOf)).forEach((group, incoming) -> {
            Held<List<R>> stored = groups.get(group);
            if (stored == null
                    || !SeriesStore.outranks(assessed.apply(stored.value().get(0)), assessed.apply(incoming.get(0)))) {
                groups.put(group, new Held<>(revision, incoming));
            }
        });
    }

    void remove(String group) {
        groups.remove(group);
    }

    /** Moves groups to the stocks that their ids now lead to; where two meet, the later upload stays. */
    void follow(UnaryOperator<String> resolve) {
        Map<String, Held<List<R>>> before = new TreeMap<>(groups);
        groups.clear();
        before.forEach((id, held) ->
                groups.merge(resolve.apply(id), held, (one, other) -> other.revision() > one.revision() ? other : one));
    }

    /** Every row, rebuilt under its group's name, in an order that does not depend on the files'. */
    List<R> rows(BiFunction<String, R, R> named, Comparator<R> order) {
        return groups.entrySet().stream()
                .flatMap(group -> group.getValue().value().stream()
                        .map(row -> named.apply(group.getKey(), row))
                        .sorted(order))
                .toList();
    }
}
