package org.foragewatch.science.support;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.NotApplicableException;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.benefit.BenefitAnalysis;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Role;
import org.foragewatch.science.linking.LinksAnalysis;
import org.foragewatch.science.linking.Study;
import org.foragewatch.science.pairs.PairsAnalysis;
import org.foragewatch.science.power.PowerAnalysis;
import org.foragewatch.science.production.ProductionAnalysis;
import org.foragewatch.science.robustness.RobustnessAnalysis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every analysis adds the same catch to the same size, or leaves the predator out for the same reason. */
class SurplusProductionTest {

    private static final String SHORT = "'min_years': 5";
    private static final String PAIRS = SHORT + ", 'response': 'surplus_production'";

    /** The size changes by 1, 3, 2, 5 and 4, so with the catch production is twice the prey. */
    private static Study cod(Metric size, String sizeUnit, String catchUnit) {
        return new Study()
                .series("cod", size, sizeUnit, 2000, 10, 11, 14, 16, 21, 25)
                .series("cod", Metric.CATCH, catchUnit, 2000, 1, 1, 4, 3, 6)
                .series("sprat", Metric.BIOMASS, "t", 2000, 1, 2, 3, 4, 5, 6)
                .link("cod", "sprat", Role.PRIMARY);
    }

    private static List<String> production(Study study) {
        return Study.cells(Study.table(study.run(new ProductionAnalysis(), SHORT), "observations"), "production");
    }

    private static JsonNode firstRow(Result result, String table) {
        return Study.table(result, table).get(0);
    }

    @ParameterizedTest
    @CsvSource({"BIOMASS, t, t", "SSB, t, t", "ABUNDANCE, individuals, individuals", "ABUNDANCE, Pups, pups"})
    void aCatchInTheUnitOfAMassOrACountIsAdded(Metric size, String sizeUnit, String catchUnit) {
        Study study = cod(size, sizeUnit, catchUnit);

        assertThat(production(study)).containsExactly("2.0", "4.0", "6.0", "8.0", "10.0");
        assertThat(firstRow(study.run(new PairsAnalysis(), PAIRS), "regressions")
                        .get("slope")
                        .asDouble())
                .isCloseTo(2, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "INDEX, t, t, an index",
        "INDEX, relative, t, an index",
        "SSB, eggs, t, another unit than its size (eggs)",
        "ABUNDANCE, individuals, t, another unit than its size (individuals)"
    })
    void anyOtherCatchLeavesThePredatorOutWithTheReason(Metric size, String sizeUnit, String catchUnit, String reason) {
        Study study = cod(size, sizeUnit, catchUnit);

        JsonNode linked = firstRow(study.run(new LinksAnalysis(), SHORT), "populations");
        assertThat(linked.get("reason").asText()).contains(reason);
        assertThat(linked.get("years").asInt()).isEqualTo(5);
        for (Analysis<?, ?> fitted : List.of(
                new ProductionAnalysis(), new RobustnessAnalysis(), new PowerAnalysis(), new BenefitAnalysis())) {
            assertThatThrownBy(() -> study.run(fitted, SHORT))
                    .isInstanceOf(NotApplicableException.class)
                    .hasMessageContaining(reason);
        }
        Result pairs = study.run(new PairsAnalysis(), PAIRS);
        assertThat(Study.cells(Study.table(pairs, "regressions"), "status", "slope"))
                .containsExactly("units_differ null");
        assertThat(Study.cells(Study.table(pairs, "trends"), "status")).containsExactly("units_differ");
        assertThat(pairs.headline()).contains("catch");
        assertThat(pairs.notes()).anyMatch(note -> note.contains("cod") && note.contains(reason));
    }

    @Test
    void anIndexWithNoCatchSeriesIsUnfished() {
        Study study = cod(Metric.INDEX, "t", "t");
        study.tables.series.removeIf(series -> series.metric() == Metric.CATCH);

        assertThat(production(study)).containsExactly("1.0", "3.0", "2.0", "5.0", "4.0");
    }

    @Test
    void aYearWithoutItsCatchHasNoProduction() {
        Study study = cod(Metric.BIOMASS, "t", "t")
                .series("cod", Metric.BIOMASS, "t", 2000, 10, 11, 14, 16, 21, 25, 26)
                .series("cod", Metric.CATCH, "t", 2000, 1, NaN, 4, 3, 6, 2);

        assertThat(production(study)).containsExactly("2.0", "6.0", "8.0", "10.0", "3.0");
    }
}
