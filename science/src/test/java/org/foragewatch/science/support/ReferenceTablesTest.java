package org.foragewatch.science.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.ReferenceData;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.linking.Study;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every table of the three papers' kinds against independent implementations, cell by cell, blanks included. */
class ReferenceTablesTest {

    private static final Map<String, Result> RESULTS = new HashMap<>();

    @ParameterizedTest(name = "{1}.{2}")
    @CsvSource({
        "hilborn-2017, pairs, regressions, predator prey",
        "hilborn-2017, pairs, summary, group",
        "hilborn-2017, pairs, trends, predator",
        "hilborn-2017, recruitment, summary, stock",
        "hilborn-2017, recruitment, models, stock model",
        "hilborn-2017, recruitment, regimes, stock regime",
        "hilborn-2017, prey-availability, stocks, stock",
        "hilborn-2017, prey-availability, depletion, stock scenario f_multiplier size_class",
        "hilborn-2017, prey-availability, predators, stock scenario f_multiplier predator_name",
        "soudijn-2021, decline, windows, stock",
        "soudijn-2021, decline, models, model",
        "soudijn-2021, decline, sensitivity, method shortest longest",
        "soudijn-2021, community, means, direction forage_fishing predator_fishing",
        "soudijn-2021, community, scenario, start",
        "soudijn-2021, community, thresholds, forage_fishing",
        "soudijn-2021, community, trajectory, start year",
        "samhouri-2017, recovery-cases, stocks, stock",
        "samhouri-2017, recovery-cases, periods, stock start",
        "samhouri-2017, recovery-cases, pairs, scheme predator prey predator_start prey_start",
        "samhouri-2017, recovery-cases, tests, scheme subset",
        "samhouri-2017, recovery, equilibria, state",
        "samhouri-2017, recovery, strategies, strategy",
        "samhouri-2017, recovery, stability, r_x y h_x h_p",
        "samhouri-2017, recovery, sensitivity, depletion r_x attack"
    })
    void tableMatchesTheReference(String study, String kind, String table, String key) {
        List<Map<String, String>> expected = ReferenceData.expected(study, kind + "." + table + ".csv");
        Map<List<String>, JsonNode> actual =
                Study.table(RESULTS.computeIfAbsent(kind, unused -> run(study, kind)), table).stream()
                        .collect(Collectors.toMap(
                                row -> key(key, column -> row.get(column).asText()), row -> row));

        assertThat(actual.keySet())
                .containsExactlyInAnyOrderElementsOf(
                        expected.stream().map(row -> key(key, row::get)).toList());
        for (Map<String, String> row : expected) {
            JsonNode found = actual.get(key(key, row::get));
            row.forEach((column, cell) -> {
                JsonNode value = found.required(column);
                if (value.isDouble() && !cell.isEmpty()) {
                    double number = Double.parseDouble(cell);
                    assertThat(value.asDouble())
                            .as("%s of %s", column, found)
                            .isCloseTo(number, within(tolerance(kind, column, Math.abs(number))));
                } else {
                    assertThat(value.isNull() ? "" : value.asText())
                            .as("%s of %s", column, found)
                            .isEqualTo(cell);
                }
            });
        }
    }

    private static Result run(String study, String kind) {
        Analysis<?, ?> analysis = Catalog.find(kind).orElseThrow();
        return Studies.reference(study).run(analysis, Studies.overrides(ReferenceData.settings(study), analysis));
    }

    /** The cells of the key's columns, with 1.0 spelt as 1. */
    private static List<String> key(String columns, Function<String, String> cell) {
        return Stream.of(columns.split(" "))
                .map(cell)
                .map(text -> text.replaceFirst("\\.0$", ""))
                .toList();
    }

    private static double tolerance(String kind, String column, double size) {
        String name = kind + "." + column;
        if (name.matches("prey-availability\\..*|recruitment\\.(level|shape)")) {
            return 1e-4 * size;
        }
        if (name.matches("recovery\\.((?!characteristic).*_time|.*_yield(_rate)?)")) {
            return 0.01;
        }
        if (name.matches("recovery\\..*volatility")) {
            return 1e-4;
        }
        return switch (name) {
            case "recruitment.delta_aic" -> 1e-5;
            case "community.trend" -> Math.max(1e-9, 1e-6 * size);
            case "recovery.time_saved" -> 1e-3;
            default -> 1e-6 * size;
        };
    }
}
