package org.foragewatch.report.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.foragewatch.events.Finding;
import org.foragewatch.events.RawJson;
import org.foragewatch.science.analysis.Json;
import org.jspecify.annotations.Nullable;

/**
 * Some rows of one of a finding's tables.
 *
 * @param where the value that each of these columns must have
 * @param prefer the same for values that come from a setting: if no row has one, the last row's value stands in
 * @param sort a numeric column to sort by; rows without a value come last
 * @param percent columns of fractions to show as percentages
 */
record Selection(
        String table,
        Map<String, String> where,
        Map<String, String> prefer,
        @Nullable String sort,
        List<String> percent) {

    /** The rows that were selected, and where a reader finds them. */
    record Selected(List<ObjectNode> rows, String source) {}

    /** One at a time, and none if the finding has no such table. */
    static Stream<ObjectNode> rowsOf(Finding finding, String table) {
        RawJson rows = finding.tables().getOrDefault(table, new RawJson("[]"));
        try {
            return StreamSupport.stream(
                    Spliterators.spliteratorUnknownSize(
                            Json.MAPPER.readerFor(ObjectNode.class).<ObjectNode>readValues(rows.text()),
                            Spliterator.ORDERED),
                    false);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** NaN for a blank cell. */
    static double number(JsonNode row, @Nullable String column) {
        return column == null ? Double.NaN : row.path(column).asDouble(Double.NaN);
    }

    Selected from(Finding finding) {
        List<ObjectNode> candidates =
                rowsOf(finding, table).filter(row -> fits(row, where)).toList();
        Map<String, String> wanted = new LinkedHashMap<>(where);
        prefer.forEach((column, value) -> wanted.put(column, offered(candidates, column, value)));
        List<ObjectNode> rows = candidates.stream()
                .filter(row -> fits(row, wanted))
                .sorted(Comparator.comparingDouble(row -> number(row, sort)))
                .toList();
        for (String column : percent) {
            rows.stream()
                    .filter(row -> row.hasNonNull(column))
                    .forEach(row -> row.put(column, 100 * number(row, column)));
        }
        String conditions = wanted.entrySet().stream()
                .map(condition -> condition.getKey() + " = " + condition.getValue())
                .collect(Collectors.joining(" and "));
        return new Selected(rows, Export.pathOf(finding, table) + (wanted.isEmpty() ? "" : ", where " + conditions));
    }

    private static String offered(List<ObjectNode> rows, String column, String preferred) {
        return rows.isEmpty() || rows.stream().anyMatch(row -> fits(row, Map.of(column, preferred)))
                ? preferred
                : rows.get(rows.size() - 1).path(column).asText();
    }

    private static boolean fits(JsonNode row, Map<String, String> conditions) {
        return conditions.entrySet().stream()
                .allMatch(condition -> row.path(condition.getKey()).asText().equals(condition.getValue()));
    }
}
