package org.foragewatch.science.community;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.foragewatch.science.analysis.AnalysisFailedException;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.linking.Study;
import org.foragewatch.science.support.Host;
import org.foragewatch.science.support.Studies;
import org.junit.jupiter.api.Test;

class CommunityAnalysisTest {

    private static final CommunityAnalysis COMMUNITY = new CommunityAnalysis();
    private static final String ONE_CELL = "'predator_fishing': 0.5, 'forage_fishing': 0.5";
    private static final String NAMED =
            ONE_CELL + ", 'predator_stock': 'COD', 'forage_stocks': ['Sprat', 'sprat', 'eel']";

    private final Study study = new Study()
            .series("cod", Metric.EXPLOITATION_RATE, "", 2000, 0.9, 0.25, 0.75, 0.9)
            .series("sprat", Metric.EXPLOITATION_RATE, "", 2000, 0.9, 0.125, 0.375)
            .series("sprat", Metric.BIOMASS, "t", 2000, 5, 6, 7, 8);

    @Test
    void quarteringTheStepChangesNoLabelAndMovesMeansByUnderOnePercent() {
        String grid = "'predator_fishing': [0.2, 0.3, 0.4, 0.5], 'forage_fishing': [0, 0.3]";
        List<Rows.Means> coarse = study.run(COMMUNITY, grid).rows("means", Rows.Means.class);
        List<Rows.Means> fine =
                study.run(COMMUNITY, grid + ", 'steps_per_day': 4").rows("means", Rows.Means.class);
        assertThat(coarse).extracting(Rows.Means::outcome).contains(Outcome.values());
        for (int i = 0; i < coarse.size(); i++) {
            assertThat(fine.get(i).run().persists())
                    .isEqualTo(coarse.get(i).run().persists());
            assertThat(fine.get(i).run().predatorBiomass())
                    .isCloseTo(coarse.get(i).run().predatorBiomass(), withinPercentage(1));
            assertThat(fine.get(i).run().forageBiomass())
                    .isCloseTo(coarse.get(i).run().forageBiomass(), withinPercentage(1));
        }
    }

    @Test
    void fishingThePreyLetsThePredatorWithstandMoreFishing() {
        Result result = study.run(COMMUNITY, "'predator_fishing': [0.3, 0.6], 'forage_fishing': [0, 0.5]");
        assertThat(result.rows("thresholds", Rows.Threshold.class))
                .containsExactly(
                        new Rows.Threshold(0, 0.3, null, true, false, null),
                        new Rows.Threshold(0.5, 0.6, 0.6, false, true, 0.6));
        assertThat(result.headline()).contains("the scenario of Soudijn", "at least 0.6");
    }

    @Test
    void namedStocksLendTheirLatestSharedYears() {
        Result result = study.run(COMMUNITY, NAMED + ", 'recent_years': 2");
        assertThat(Study.cells(Study.table(result, "scenario"), "predator_fishing", "forage_fishing"))
                .containsOnly("0.5 0.25");
        assertThat(result.notes()).anyMatch(note -> note.startsWith("Left out") && note.endsWith("eel."));
    }

    @Test
    void tooFewSharedYearsFail() {
        assertThatThrownBy(() -> study.run(COMMUNITY, NAMED))
                .isInstanceOf(AnalysisFailedException.class)
                .hasMessageContaining("the data have 3 years");
    }

    @Test
    void newRatesRecomputeOnlyTheScenario() {
        Host host = new Host();
        study.run(COMMUNITY, NAMED + ", 'recent_years': 2", host);
        study.run(COMMUNITY, NAMED + ", 'recent_years': 3", host);
        assertThat(host.computed()).isOne();
    }

    @Test
    void aStepTooLongForTheRatesFailsWithAdvice() {
        assertThatThrownBy(() -> study.run(COMMUNITY, ONE_CELL + ", 'parameters': {'turnover': 10}"))
                .isInstanceOf(AnalysisFailedException.class)
                .hasMessageContaining("Raise steps_per_day");
    }

    @Test
    void absentCodHasNoTrendAndDoesNotPersist() {
        List<JsonNode> scenario = Study.table(study.run(COMMUNITY, ONE_CELL + ", 'seed_biomass': 0"), "scenario");
        assertThat(Study.cells(scenario, "start", "predator_biomass", "trend", "persists", "outcome"))
                .contains("rare 0.0 null false bistable");
    }

    @Test
    void theBalticStocksPersistAtTheirRecentRates() {
        Rows.ScenarioMeans row = Studies.reference("soudijn-2021")
                .run(
                        COMMUNITY,
                        ONE_CELL + ", 'predator_stock': 'CODBA2532', 'forage_stocks': ['HERR2532', 'SPRAT22-32']")
                .rows("scenario", Rows.ScenarioMeans.class)
                .get(0);
        assertThat(row.run().predatorFishing()).isCloseTo(0.2648692, within(1e-7));
        assertThat(row.run().forageFishing()).isCloseTo(0.2047655, within(1e-7));
        assertThat(row.outcome()).isEqualTo(Outcome.PERSISTS);
    }

    @Test
    void aStockWithOnlyAFishingMortalityLendsItUnconverted() {
        study.tables.series.removeIf(series -> series.metric() == Metric.EXPLOITATION_RATE);
        study.series("cod", Metric.FISHING_MORTALITY, "1/yr", 2000, 0.9, 0.25, 0.75)
                .series("sprat", Metric.FISHING_MORTALITY, "1/yr", 2000, 0.9, 0.125, 0.375);

        Result result = study.run(COMMUNITY, NAMED + ", 'recent_years': 2");

        assertThat(Study.cells(Study.table(result, "scenario"), "predator_fishing", "forage_fishing"))
                .containsOnly("0.5 0.25");
        assertThat(result.notes()).anyMatch(note -> note.contains("fishing_mortality") && note.endsWith("cod, sprat."));
    }

    @Test
    void codThatRisesButStaysScarceIsToldFromCodThatRebuilds() {
        Result result = study.run(
                COMMUNITY, "'predator_fishing': [0.5, 1.3], 'forage_fishing': 0.5, 'scenario_predator_fishing': 1.3");

        assertThat(Study.row(Study.table(result, "means"), "direction", "down", "predator_fishing", "1.3")
                        .get("predator_biomass")
                        .asDouble())
                .isLessThan(0.001);
        assertThat(result.headline()).contains("persists, though it stays scarce once rare");
        assertThat(Study.cells(Study.table(result, "thresholds"), "recovery_limit", "rebuilt_limit"))
                .containsExactly("1.3 0.5");
        assertThat(result.notes())
                .anyMatch(note ->
                        note.contains("however scarce") && note.contains("0.5 (rises up to 1.3, rebuilt up to 0.5)"));
    }
}
