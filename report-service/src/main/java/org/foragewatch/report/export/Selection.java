package org.foragewatch.report.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.foragewatch.events.Finding;
import org.foragewatch.events.RawJson;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.description.Column;
import org.foragewatch.science.description.ColumnDescription;
import org.foragewatch.science.description.RowQuery;
import org.foragewatch.science.description.TableDescription;
import org.jspecify.annotations.Nullable;

/**
 * The rows that a query picks from a finding, for one value of each column that a page would let its reader choose.
 *
 * @param conditions what picked them, for the reader who wants them from the CSV
 * @param chosen the choices, in words
 */
record Selection(List<ObjectNode> rows, List<String> conditions, List<String> chosen) {

    /** How many stocks get a chart of their own. */
    static final int MOST_STOCKS = 4;

    /** One selection, or one for each of the first few stocks where the query chooses among stocks. */
    static List<Selection> of(RowQuery query, Stream<ObjectNode> all, TableDescription table, Wording wording) {
        List<ObjectNode> rows = all.filter(row -> query.where().stream().allMatch(condition -> meets(row, condition)))
                .sorted(order(query, table))
                .toList();
        List<String> conditions = query.where().stream()
                .map(each -> each.column() + (each.negated() ? " is not " : " = ") + String.join(" or ", each.values()))
                .toList();
        List<Selection> selections = List.of(new Selection(rows, conditions, List.of()));
        for (RowQuery.Choice choice : query.choices()) {
            selections = selections.stream()
                    .flatMap(each -> each.choose(table.column(choice.column()), choice.preferred(), wording))
                    .toList();
        }
        return selections;
    }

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

    /** A title, with the choices that were made for the reader. */
    String heading(String title) {
        return String.join(
                " · ", Stream.concat(Stream.of(title), chosen.stream()).toList());
    }

    /** Where a reader finds these rows. */
    String source(Finding finding, TableDescription table) {
        return Export.pathOf(finding, table.name())
                + (conditions.isEmpty() ? "" : ", where " + String.join(" and ", conditions));
    }

    private Stream<Selection> choose(ColumnDescription column, @Nullable String preferred, Wording wording) {
        List<JsonNode> values = rows.stream()
                .filter(row -> row.hasNonNull(column.name()))
                .map(row -> row.get(column.name()))
                .distinct()
                .sorted(Comparator.comparing(value -> preferred == null || !equal(value, preferred)))
                .toList();
        if (values.isEmpty()) {
            return Stream.of(this);
        }
        int shown = column.as() == Column.As.STOCK ? MOST_STOCKS : 1;
        String among = values.size() > shown ? " (one of %d)".formatted(values.size()) : "";
        return values.stream()
                .limit(shown)
                .map(value -> new Selection(
                        rows.stream()
                                .filter(row -> value.equals(row.get(column.name())))
                                .toList(),
                        plus(conditions, column.name() + " = " + value.asText()),
                        values.size() == 1 && column.as() == Column.As.STOCK
                                ? chosen
                                : plus(chosen, column.title() + ": " + wording.cell(column, value) + among)));
    }

    /** Codes are ordered as the kind lists them. */
    private static Comparator<ObjectNode> order(RowQuery query, TableDescription table) {
        if (query.sort() == null) {
            return Comparator.comparingInt(unused -> 0);
        }
        ColumnDescription column = table.column(query.sort());
        int sign = query.descending() ? -1 : 1;
        return Comparator.comparingDouble(row -> sign
                * (column.codes().isEmpty()
                        ? number(row, column.name())
                        : Pen.placeOf(column, row.path(column.name()))));
    }

    private static boolean meets(JsonNode row, RowQuery.Condition condition) {
        return condition.values().stream().anyMatch(text -> equal(row.path(condition.column()), text))
                != condition.negated();
    }

    private static boolean equal(JsonNode value, String text) {
        return value.isNumber()
                ? value.doubleValue() == Double.parseDouble(text)
                : value.asText().equals(text);
    }

    private static List<String> plus(List<String> list, String last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
