package org.foragewatch.science;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.data.AgeSchedule;
import org.foragewatch.science.data.CuratedLink;
import org.foragewatch.science.data.Diet;
import org.foragewatch.science.data.LifeHistory;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.PreySize;
import org.foragewatch.science.data.Role;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.data.Tables;

/** The papers' data and expected values, read in place. They belong to their authors and are not in the project. */
public final class ReferenceData {

    private ReferenceData() {}

    /** Skips the calling test when no folder is named, and fails it when the named one is missing. */
    public static Path folder() {
        String folder = System.getenv("FORAGEWATCH_REFERENCE_DATA");
        assumeTrue(folder != null && !folder.isBlank(), "FORAGEWATCH_REFERENCE_DATA is not set");
        assertThat(Path.of(folder, "data")).isDirectory();
        return Path.of(folder);
    }

    public static List<Map<String, String>> expected(String study, String file) {
        return rows(folder().resolve("data/" + study + "/expected/" + file));
    }

    /** A study's settings.json, or an empty object. */
    public static ObjectNode settings(String study) {
        Path file = folder().resolve("data/" + study + "/input/settings.json");
        try {
            return Files.exists(file) ? Json.read(Files.readString(file), ObjectNode.class) : Json.object();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A study's input tables, which are clean enough to need none of ingest's care beyond one unit. */
    public static Tables input(String study) {
        return tablesIn(folder().resolve("data/" + study + "/input"));
    }

    /** The native tables in any folder that is as clean. */
    public static Tables tablesIn(Path input) {
        Function<String, List<Map<String, String>>> table = name -> {
            Path file = input.resolve(name + ".csv");
            return Files.exists(file) ? rows(file) : List.of();
        };
        Tables.Builder tables = new Tables.Builder();
        table.apply("stocks").forEach(row -> tables.stocks.add(stock(row)));
        table.apply("series").stream()
                .collect(Collectors.groupingBy(
                        row -> row.get("stock") + "\n" + row.get("metric"), TreeMap::new, Collectors.toList()))
                .values()
                .forEach(rows -> tables.series.add(series(rows)));
        table.apply("links")
                .forEach(row -> tables.links.add(
                        new CuratedLink(row.get("predator"), row.get("prey"), constant(Role.class, row.get("role")))));
        table.apply("diets")
                .forEach(row -> tables.diets.add(new Diet(
                        row.get("predator"),
                        row.get("region"),
                        row.get("prey"),
                        number(row, "proportion"),
                        constant(Diet.Basis.class, row.get("basis")),
                        row.get("reference"))));
        table.apply("life-history")
                .forEach(row -> tables.lifeHistories.add(new LifeHistory(
                        row.get("stock"),
                        number(row, "l_inf_cm"),
                        number(row, "k"),
                        number(row, "t0"),
                        number(row, "m"),
                        number(row, "weight_a"),
                        number(row, "weight_b"))));
        table.apply("age-schedules")
                .forEach(row -> tables.ageSchedules.add(new AgeSchedule(
                        row.get("stock"),
                        (int) number(row, "age"),
                        number(row, "maturity"),
                        number(row, "selectivity"))));
        table.apply("prey-sizes")
                .forEach(row -> tables.preySizes.add(new PreySize(
                        row.get("stock"),
                        row.get("predator_name"),
                        number(row, "min_length_cm"),
                        number(row, "max_length_cm"),
                        row.get("reference"))));
        return tables.build();
    }

    private static Stock stock(Map<String, String> row) {
        Map<String, String> columns = new HashMap<>(row);
        columns.values().removeIf(String::isEmpty);
        return new Stock(columns.remove("stock"), columns);
    }

    private static Series series(List<Map<String, String>> rows) {
        SortedMap<Integer, Double> byYear = new TreeMap<>();
        Map<String, String> first = rows.get(0);
        boolean thousands = first.get("unit").equals("thousand t");
        rows.forEach(row -> byYear.put((int) number(row, "year"), number(row, "value") * (thousands ? 1000 : 1)));
        String unit = thousands ? Series.TONNES : first.get("unit");
        return Series.of(first.get("stock"), constant(Metric.class, first.get("metric")), unit, null, byYear);
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    private static <E extends Enum<E>> E constant(Class<E> type, String label) {
        return Enum.valueOf(type, label.toUpperCase(Locale.ROOT));
    }

    public static List<Map<String, String>> rows(Path file) {
        try (var parser = CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(file))) {
            return parser.stream().map(CSVRecord::toMap).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
