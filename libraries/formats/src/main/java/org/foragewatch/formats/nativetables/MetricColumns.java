package org.foragewatch.formats.nativetables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.foragewatch.formats.text.Cells;
import org.foragewatch.formats.text.Header;
import org.foragewatch.science.data.Metric;

/** Chooses the columns of a wide table that hold each metric. */
public final class MetricColumns {

    /** Of several headings for one metric, those of the first rank are read. */
    private enum Rank {
        SPELT_OUT,
        SHORTHAND,
        REMARKED,
        LANDINGS,
        EMPTY
    }

    private MetricColumns() {}

    /** The columns that were assigned to metrics; failing any, those whose headings name one. */
    public static SortedMap<Integer, MetricHeading> of(Header header) {
        SortedMap<Integer, MetricHeading> columns = new TreeMap<>();
        for (Metric metric : assigned(header)) {
            header.parts(header.assigned(metric.label()))
                    .forEach(column -> columns.put(
                            column, new MetricHeading(metric, MetricHeading.unitIn(header.fullName(column)))));
        }
        return columns.isEmpty() ? named(header) : columns;
    }

    static List<Metric> assigned(Header header) {
        return Arrays.stream(Metric.values())
                .filter(metric -> header.assigned(metric.label()) != Header.ABSENT)
                .toList();
    }

    private static SortedMap<Integer, MetricHeading> named(Header header) {
        SortedMap<Integer, MetricHeading> named = new TreeMap<>();
        header.named()
                .filter(column -> !header.isAssigned(column) && !isText(header, column))
                .forEach(column ->
                        MetricHeading.of(header.fullName(column)).ifPresent(heading -> named.put(column, heading)));
        Map<Metric, TreeMap<Rank, List<Integer>>> rivals = new EnumMap<>(Metric.class);
        named.forEach((column, heading) -> rivals.computeIfAbsent(heading.metric(), metric -> new TreeMap<>())
                .computeIfAbsent(rank(header, column), rank -> new ArrayList<>())
                .add(column));
        // Columns that spell out one metric must agree, and are all read. Nothing chooses among other equals.
        named.keySet()
                .retainAll(rivals.values().stream()
                        .map(TreeMap::firstEntry)
                        .filter(best -> best.getValue().size() == 1 || best.getKey() == Rank.SPELT_OUT)
                        .flatMap(best -> best.getValue().stream())
                        .collect(Collectors.toSet()));
        return named;
    }

    /** Under a short heading such as "R", text without a single number is no damaged metric but something else. */
    private static boolean isText(Header header, int column) {
        List<String> cells = header.cellsBelow(column);
        return !cells.isEmpty()
                && cells.stream().noneMatch(Cells::isNumber)
                && MetricNames.speltOut(HeadingText.of(header.name(column)).name())
                        .isEmpty();
    }

    private static Rank rank(Header header, int column) {
        HeadingText text = HeadingText.of(header.fullName(column));
        if (text.isLandings()) {
            return Rank.LANDINGS;
        }
        if (header.cellsBelow(column).isEmpty()) {
            return Rank.EMPTY;
        }
        if (!text.remarks().isEmpty()) {
            return Rank.REMARKED;
        }
        return MetricNames.speltOut(text.name()).isPresent() ? Rank.SPELT_OUT : Rank.SHORTHAND;
    }
}
