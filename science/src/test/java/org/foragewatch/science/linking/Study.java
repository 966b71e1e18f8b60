package org.foragewatch.science.linking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foragewatch.science.DatasetSettings;
import org.foragewatch.science.ReferenceData;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.data.CuratedLink;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Diet;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Role;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.SeriesId;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.data.Tables;

/** A dataset for tests to build up, and to run analyses on as the services would. */
public final class Study {

    public final Tables.Builder tables = new Tables.Builder();
    private ObjectNode stored = Json.object();

    public static Study free2021() {
        Tables input = ReferenceData.input("free-2021");
        Study study = new Study();
        study.tables.stocks.addAll(input.stocks());
        study.tables.series.addAll(input.series());
        study.tables.links.addAll(input.links());
        study.tables.diets.addAll(input.diets());
        study.stored = ReferenceData.settings("free-2021");
        return study;
    }

    public static List<Map<String, String>> expected(String file) {
        return ReferenceData.expected("free-2021", file + ".csv");
    }

    /** A table as a client reads it. */
    public static List<JsonNode> table(Result result, String name) {
        return result.rows(name, Record.class).stream()
                .map(row -> Json.read(Json.write(row), JsonNode.class))
                .toList();
    }

    /** The one row whose columns have these values, given as column, value, column, value. */
    public static JsonNode row(List<JsonNode> table, String... key) {
        List<JsonNode> rows = table.stream()
                .filter(row -> IntStream.range(0, key.length / 2)
                        .allMatch(i -> row.get(key[2 * i]).asText().equals(key[2 * i + 1])))
                .toList();
        assertThat(rows).as("rows with %s", List.of(key)).hasSize(1);
        return rows.get(0);
    }

    /** These columns of each row, joined by spaces. */
    public static List<String> cells(List<JsonNode> table, String... columns) {
        return table.stream()
                .map(row -> Stream.of(columns)
                        .map(column -> row.get(column).asText())
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    /** Compares a cell with the expected one, within the larger of two tolerances. A blank is not checked. */
    public static void assertCell(
            JsonNode row, Map<String, String> expected, String column, double absolute, double relative) {
        if (!expected.get(column).isEmpty()) {
            double value = Double.parseDouble(expected.get(column));
            assertThat(row.get(column).asDouble(Double.NaN))
                    .as("%s of %s", column, row)
                    .isCloseTo(value, within(Math.max(absolute, relative * Math.abs(value))));
        }
    }

    /** Adds a stock, with its columns given as name, value, name, value. */
    public Study stock(String id, String... columns) {
        Map<String, String> row = new HashMap<>();
        for (int i = 0; i < columns.length; i += 2) {
            row.put(columns[i], columns[i + 1]);
        }
        tables.stocks.removeIf(stock -> stock.id().equals(id));
        tables.stocks.add(new Stock(id, row));
        return this;
    }

    /** Adds or replaces a series. A year whose value is NaN is missing. */
    public Study series(String stock, Metric metric, String unit, int firstYear, double... values) {
        SortedMap<Integer, Double> byYear = new TreeMap<>();
        IntStream.range(0, values.length)
                .filter(i -> !Double.isNaN(values[i]))
                .forEach(i -> byYear.put(firstYear + i, values[i]));
        tables.series.removeIf(series -> series.id().equals(new SeriesId(stock, metric)));
        tables.series.add(Series.of(stock, metric, unit, null, byYear));
        return this;
    }

    public Study link(String predator, String prey, Role role) {
        tables.links.add(new CuratedLink(predator, prey, role));
        return this;
    }

    public Study diet(String predator, String region, String prey, double share, Diet.Basis basis) {
        tables.diets.add(new Diet(predator, region, prey, share, basis, ""));
        return this;
    }

    public <S extends Record, I> Result run(Analysis<S, I> analysis, String overrides) {
        return run(analysis, overrides, Execution.DIRECT);
    }

    public <S extends Record, I> Result run(Analysis<S, I> analysis, String overrides, Execution execution) {
        return analysis.run(select(analysis, overrides), settings(analysis, overrides), execution);
    }

    public <S extends Record, I> I select(Analysis<S, I> analysis, String overrides) {
        LinkSettings linking = new DatasetSettings(stored).linking(analysis, json(overrides));
        List<Link> links = Linker.link(new Dataset(tables.build()), linking);
        return analysis.select(new Dataset(tables.build().withoutBoundaries()), links, settings(analysis, overrides));
    }

    public <S extends Record> S settings(Analysis<S, ?> analysis, String overrides) {
        return new DatasetSettings(stored).resolve(analysis, json(overrides));
    }

    private static ObjectNode json(String members) {
        return Json.read("{" + members.replace('\'', '"') + "}", ObjectNode.class);
    }
}
