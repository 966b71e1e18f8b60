package org.foragewatch.science.recovery;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashSet;
import java.util.List;
import org.foragewatch.science.analysis.AnalysisFailedException;
import org.foragewatch.science.analysis.Conclusion;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.linking.Study;
import org.foragewatch.science.support.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecoveryAnalysisTest {

    private static final RecoveryAnalysis RECOVERY = new RecoveryAnalysis();
    private static final String ONE_CELL = "'depletion_levels': 0.3, 'r_x_values': 1, 'attack_values': 0.03, ";

    private final Study study = new Study()
            .series("cod", Metric.EXPLOITATION_RATE, "", 2000, 0.9, NaN, 0.125)
            .series("cod", Metric.CATCH, "t", 2000, 1, 3, 1, 1)
            .series("cod", Metric.BIOMASS, "t", 2000, 8, 8, 1, 0)
            .series("sprat", Metric.EXPLOITATION_RATE, "", 2000, 0.25, 0.25)
            .series("eel", Metric.EXPLOITATION_RATE, "", 1990, 0.5, 0.5);

    @Test
    void inThePapersScenarioClosingTogetherIsFastest() {
        Result result = study.run(RECOVERY, "");
        assertThat(result.headline())
                .contains(
                        "In the scenario of Samhouri et al. (2017)",
                        "closing both fisheries together rebuilds",
                        "76 of 78");
        assertThat(result.conclusions()).flatExtracting(Conclusion::series).isEmpty();
    }

    @Test
    void aFixedLagOf30YearsSlowsBothSequences() {
        assertThat(outcomes("'lag_years': 30"))
                .extracting(row -> Math.round(10 * row.returnTime()))
                .containsExactly(110L, 870L, 416L);
    }

    @Test
    void aLagOfZeroMakesEveryStrategySynchronousAndTheTieGoesToIt() {
        assertThat(cells("'lag_years': 0", "sensitivity", "fastest", "time_saved"))
                .containsExactly("synchronous 0.0");
    }

    @Test
    void withoutFishingThereIsNothingToRecover() {
        assertThat(cells(
                        "'parameters': {'h_x': 0, 'h_p': 0}",
                        "strategies",
                        "switch_time",
                        "return_time",
                        "volatility",
                        "total_yield"))
                .containsOnly("0.0 0.0 0.0 0.0");
    }

    @Test
    void aFisheryThatKeepsAnEquilibriumYieldsItsRateTimesTheLag() {
        Rows.Outcome waiting = outcomes("'lag_years': 10, 'parameters': {'h_x': 0.1, 'h_p': 0}")
                .get(1);
        assertThat(waiting.preyYield()).isCloseTo(0.1 * 15 * 10, within(1e-7));
        assertThat(waiting.preyYieldRate()).isCloseTo(0.1 * 15, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'horizon_years': 20     | ok not_recovered ok                          | synchronous prey_first decline
            'horizon_years': 0      | not_recovered not_recovered not_recovered    | decline
            'lag_years': 2000       | ok not_recovered not_recovered               | synchronous decline
            'parameters': {'y': 348} | no_coexistence no_coexistence no_coexistence | decline
            'parameters': {'r_x': 0.7} | no_coexistence no_coexistence no_coexistence | ""
            """)
    void onlyStrategiesThatRecoverHaveNumbersAndPaths(String settings, String statuses, String paths) {
        assertThat(String.join(" ", cells(settings, "strategies", "status"))).isEqualTo(statuses);
        assertThat(outcomes(settings)).allMatch(row -> Double.isNaN(row.totalYield()) == (row.status() != Status.OK));
        assertThat(String.join(" ", new LinkedHashSet<>(cells(settings, "trajectories", "strategy"))))
                .isEqualTo(paths);
    }

    @Test
    void pathsRunFromOneEquilibriumToTheOther() {
        List<Rows.Moment> moments =
                study.run(RECOVERY, ONE_CELL + "'plot_years': 400").rows("trajectories", Rows.Moment.class);
        assertThat(moments).hasSize(4 * 201);
        Rows.Moment depleted = moments.get(moments.size() - 1);
        assertThat(moments.get(0).prey()).isCloseTo(depleted.prey(), within(1e-6));
        assertThat(moments.get(200).prey()).isCloseTo(25, within(1e-6));
    }

    @Test
    void namedStocksLendTheirLatestRatesFilledInFromCatchOverBiomass() {
        String named = "'predator_stock': 'COD', 'prey_stocks': ['sprat', 'eel', 'EEL'], 'recent_years': 2";
        assertThat(cells(named, "equilibria", "state", "h_x", "h_p")).contains("exploited 0.375 0.25");
        assertThat(cells("'prey_stocks': 'eel', 'recent_years': 2", "equilibria", "state", "h_x", "h_p"))
                .contains("exploited 0.5 0.325");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'recent_years': 3",
                "'recent_years': 2, 'through_year': 2000",
                "'recent_years': 1, 'exclude': 'Sprat'"
            })
    void aStockWithTooFewRatesFailsByName(String settings) {
        assertThatThrownBy(() -> outcomes("'prey_stocks': 'sprat', " + settings))
                .isInstanceOf(AnalysisFailedException.class)
                .hasMessageContaining("sprat has a fishing rate in");
    }

    @Test
    void newRatesDoNotRecomputeTheSensitivityGrid() {
        Host host = new Host();
        study.run(RECOVERY, ONE_CELL + "'prey_stocks': 'eel', 'recent_years': 1", host);
        study.run(RECOVERY, ONE_CELL + "'prey_stocks': 'sprat', 'recent_years': 1", host);
        assertThat(host.computed()).isOne();
    }

    @Test
    void aModelTooStiffToFollowFailsInsteadOfRunningOn() {
        assertThatThrownBy(() -> outcomes("'parameters': {'r_x': 1e9}"))
                .isInstanceOf(AnalysisFailedException.class)
                .hasMessageContaining("too fast");
    }

    private List<Rows.Outcome> outcomes(String settings) {
        return study.run(RECOVERY, ONE_CELL + settings).rows("strategies", Rows.Outcome.class);
    }

    private List<String> cells(String settings, String table, String... columns) {
        return Study.cells(Study.table(study.run(RECOVERY, ONE_CELL + settings), table), columns);
    }

    @Test
    void onlyAStockWithNoOtherRateLendsItsFishingMortalityUnconverted() {
        study.series("cod", Metric.FISHING_MORTALITY, "1/yr", 2000, 9, 9, 9, 9, 9)
                .series("sandeel", Metric.FISHING_MORTALITY, "1/yr", 2000, 9, 0.25, 0.75)
                .series("sandeel", Metric.CATCH, "t", 2000, 1, 1, 1)
                .series("sandeel", Metric.SSB, "t", 2000, 1, 1, 1);
        String named = "'predator_stock': 'cod', 'prey_stocks': ['sandeel'], 'recent_years': 2";

        assertThat(cells(named, "equilibria", "h_x", "h_p")).startsWith("0.5 0.25");
        assertThat(study.run(RECOVERY, ONE_CELL + named).notes())
                .anyMatch(note -> note.contains("fishing_mortality") && note.endsWith(": sandeel."));
    }
}
