package org.foragewatch.report.export;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.foragewatch.science.description.Axis;
import org.foragewatch.science.description.ColumnDescription;
import org.foragewatch.science.description.Figure;
import org.foragewatch.science.description.TableDescription;
import org.jspecify.annotations.Nullable;

/** A figure while it is drawn: its rows, their names and pens, and what has been put on the canvas. */
final class Sketch {

    final Figure figure;
    final List<ObjectNode> rows;
    final Canvas canvas = new Canvas();
    final Set<Chart.Key> legend = new LinkedHashSet<>();
    final List<String> remarks = new ArrayList<>();

    private final TableDescription table;
    private final JsonNode settings;
    private final Wording wording;

    Sketch(Figure figure, List<ObjectNode> rows, TableDescription table, JsonNode settings, Wording wording) {
        this.settings = settings;
        this.figure = figure;
        this.rows = rows;
        this.table = table;
        this.wording = wording;
    }

    ColumnDescription column(@Nullable String name) {
        return table.column(requireNonNull(name));
    }

    String cell(ColumnDescription column, JsonNode value) {
        return wording.cell(column, value);
    }

    List<String> label(JsonNode row) {
        return wording.label(row, table, figure.label());
    }

    /** How far from zero an effect counts as small; 0 if the figure shades no such range. */
    double smallEffect() {
        return figure.smallWithin() == null
                ? 0
                : settings.path(figure.smallWithin()).asDouble();
    }

    ChartAxis xAxis() {
        Axis x = requireNonNull(figure.x());
        String along = x.column() == null ? figure.low() : x.column();
        return ChartAxis.of(x, along == null ? null : column(along));
    }

    ChartAxis yAxis() {
        Axis y = requireNonNull(figure.y());
        return ChartAxis.of(y, column(y.column()));
    }

    /** The rows that have what it takes to be drawn. A remark counts the others. */
    List<ObjectNode> drawable(Predicate<JsonNode> hasValues) {
        List<ObjectNode> kept = rows.stream().filter(hasValues).toList();
        if (kept.size() < rows.size()) {
            remarks.add(
                    "Not drawn for lack of a value: %d of %d rows.".formatted(rows.size() - kept.size(), rows.size()));
        }
        return kept;
    }

    /** Groups rows by their series, which it also adds to the legend: codes in their order, and numbers rising. */
    Map<Chart.Key, List<ObjectNode>> series(List<ObjectNode> members) {
        if (figure.series().isEmpty()) {
            return Map.of(new Chart.Key("", Pen.nth(0)), members);
        }
        ColumnDescription first = column(figure.series().get(0));
        Map<String, List<ObjectNode>> byName = members.stream()
                .sorted(Comparator.comparingDouble(row -> row.path(first.name()).isNumber()
                        ? Selection.number(row, first.name())
                        : Pen.placeOf(first, row.path(first.name()))))
                .collect(Collectors.groupingBy(
                        row -> String.join(", ", wording.label(row, table, figure.series())),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Map<Chart.Key, List<ObjectNode>> series = new LinkedHashMap<>();
        byName.forEach((name, group) -> {
            Pen pen = Pen.of(first, group.get(0).path(first.name()))
                    .filter(ofCode -> figure.series().size() == 1)
                    .orElse(Pen.nth(series.size()));
            series.put(new Chart.Key(name, pen), group);
        });
        legend.addAll(series.keySet());
        return series;
    }
}
