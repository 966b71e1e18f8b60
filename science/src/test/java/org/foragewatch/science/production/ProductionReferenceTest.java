package org.foragewatch.science.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.science.linking.Study.assertCell;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.foragewatch.science.analysis.Conclusion;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Role;
import org.foragewatch.science.data.SeriesId;
import org.foragewatch.science.linking.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProductionReferenceTest {

    private final Study study = Study.free2021();

    private Result run(String conventions) {
        return study.run(new ProductionAnalysis(), "'conventions': '" + conventions + "'");
    }

    private static JsonNode matching(List<JsonNode> populations, Map<String, String> expected) {
        return Study.row(populations, "model", expected.get("model"), "stock", expected.get("stock"));
    }

    @ParameterizedTest
    @CsvSource({"standard, production.models", "free-2021, production.models.free-2021"})
    void theTenModelsMatchTheIndependentImplementation(String conventions, String file) {
        List<JsonNode> models = Study.table(run(conventions), "models");

        assertThat(models).hasSize(10);
        for (Map<String, String> expected : Study.expected(file)) {
            JsonNode row = Study.row(models, "model", expected.get("model"));
            Stream.of("parameters", "populations", "observations", "positive", "negative")
                    .forEach(column -> assertCell(row, expected, column, 0, 0));
            assertCell(row, expected, "nll", 0.01, 0);
            Stream.of("aic", "aic_minus_base").forEach(column -> assertCell(row, expected, column, 0.02, 0));
            Stream.of("mu", "tau").forEach(column -> assertCell(row, expected, column, 0.002, 0.01));
        }
    }

    @ParameterizedTest
    @CsvSource({"standard, production.populations", "free-2021, production.populations.free-2021"})
    void everyPopulationMatchesTheIndependentImplementation(String conventions, String file) {
        List<JsonNode> populations = Study.table(run(conventions), "populations");

        assertThat(populations).hasSize(450);
        for (Map<String, String> expected : Study.expected(file)) {
            JsonNode row = matching(populations, expected);
            assertCell(row, expected, "nll", 1e-4, 0);
            assertCell(row, expected, "theta", 0.002, 0.01);
            assertCell(row, expected, "theta_se", 0, 0.02);
            Stream.of("r", "capacity", "sigma").forEach(column -> assertCell(row, expected, column, 0, 0.01));
            if (!expected.get("influence").isEmpty()) {
                assertThat(row.get("influence").asText()).as("%s", row).isEqualTo(expected.get("influence"));
            }
        }
    }

    @Test
    void theAuthorsEstimatesAreReproducedExceptWhereTheyStoppedAtALocalOptimum() {
        List<JsonNode> populations = Study.table(run("free-2021"), "populations");
        List<JsonNode> bettered = new ArrayList<>();

        for (Map<String, String> published : Study.expected("published.populations")) {
            JsonNode row = matching(populations, published);
            boolean random = published.get("model").endsWith("-random");
            if (!random && row.get("sigma").asDouble() < 0.9999 * Double.parseDouble(published.get("sigma"))) {
                bettered.add(row);
                continue;
            }
            assertCell(row, published, "theta", 0.002, 0.01);
            assertCell(row, published, "theta_se", 0, random ? 0.05 : 0.02);
            assertThat(row.get("influence").asText()).as("%s", row).isEqualTo(published.get("influence"));
        }
        assertThat(bettered)
                .as("fixed-effects fits with a smaller sigma than the published one")
                .hasSize(7);
    }

    @Test
    void relinkingTwoAtlanticPredatorsToSquidLeavesFivePositivesWithoutWhiteMarlin() {
        Conclusion before = marlin(run("standard"));
        List<String> atlantic = List.of("ALBANATL", "WMARLINATL");
        study.tables.links.removeIf(link -> atlantic.contains(link.predator()));
        atlantic.forEach(predator -> study.link(predator, "ILLEXNWATLC", Role.PRIMARY));
        Result after = run("standard");

        assertThat(Study.cells(Study.table(after, "models"), "model", "positive"))
                .contains("primary-prey-fixed 5");
        assertThat(before.label()).isEqualTo("the effect of primary prey on White marlin (WMARLINATL)");
        assertThat(List.of(before.verdict(), marlin(after).verdict())).containsExactly("positive", "none");
        assertThat(marlin(after).series())
                .containsExactly(
                        new SeriesId("WMARLINATL", Metric.BIOMASS),
                        new SeriesId("WMARLINATL", Metric.CATCH),
                        new SeriesId("ILLEXNWATLC", Metric.INDEX));
    }

    private static Conclusion marlin(Result result) {
        return result.conclusions().stream()
                .filter(one ->
                        one.topic().equals("primary-prey-fixed") && one.stock().equals("WMARLINATL"))
                .findFirst()
                .orElseThrow();
    }
}
