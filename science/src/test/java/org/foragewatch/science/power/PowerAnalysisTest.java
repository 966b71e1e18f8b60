package org.foragewatch.science.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Role;
import org.foragewatch.science.linking.Study;
import org.foragewatch.science.production.CountingExecution;
import org.foragewatch.science.production.Simulated;
import org.foragewatch.science.settings.InvalidSettingsException;
import org.junit.jupiter.api.Test;

class PowerAnalysisTest {

    private static final PowerAnalysis POWER = new PowerAnalysis();

    private final Study study = Simulated.study(1, 60, 0.01, 0.1, 0);

    private List<JsonNode> table(String name, String settings) {
        return Study.table(study.run(POWER, settings), name);
    }

    @Test
    void calibratedRunsGiveTheNominalFalsePositiveRateAndUnbiasedEstimates() {
        List<JsonNode> scenarios =
                table("scenarios", "'designs': 'calibrated', 'thetas': [0, 0.5], 'iterations': 2000");

        assertThat(scenarios.get(0).get("power").asDouble()).isCloseTo(0.025, within(0.012));
        assertThat(scenarios.get(1).get("power").asDouble()).isOne();
        assertThat(scenarios.get(1).get("mean_theta").asDouble()).isCloseTo(0.5, within(0.005));
    }

    @Test
    void thePublishedDesignWithNoNoiseGivesBackTheTrueEffect() {
        JsonNode scenario = table("scenarios", "'designs': 'published', 'thetas': 0.3, 'sigmas': 0, 'iterations': 1")
                .get(0);

        assertThat(scenario.get("mean_theta").asDouble()).isCloseTo(0.3, within(1e-6));
    }

    @Test
    void aPopulationThatStartsAtZeroCollapsesAndHasNoPower() {
        study.series(
                        "gone",
                        Metric.INDEX,
                        "",
                        Simulated.FIRST_YEAR,
                        IntStream.range(0, 30).asDoubleStream().toArray())
                .link("gone", "F0", Role.PRIMARY);
        List<JsonNode> populations = table("populations", "'designs': 'published', 'thetas': 0.5, 'sigmas': 0.1");

        assertThat(Study.cells(populations, "stock", "runs", "collapsed", "power"))
                .contains("gone 100 100 null");
    }

    @Test
    void aStocksRowsDependOnTheSeedButNotOnOtherScenariosOrOnOtherStocks() {
        String[] key = {"stock", "P0", "design", "calibrated", "theta", "0.25"};
        JsonNode before = Study.row(table("populations", ""), key);
        study.series(
                "F1",
                Metric.BIOMASS,
                "t",
                Simulated.FIRST_YEAR,
                new Random(1).doubles(60).toArray());

        assertThat(Study.row(table("populations", "'thetas': [0.25], 'designs': ['calibrated']"), key))
                .isEqualTo(before);
        assertThat(Study.row(table("populations", "'seed': 2"), key)).isNotEqualTo(before);
    }

    @Test
    void theHistogramHoldsEveryFittedRunAndPathsStartAtTheObservedSize() {
        Result result = study.run(POWER, "'iterations': 10");
        long fitted = result.rows("scenarios", PowerGrid.ScenarioRow.class).stream()
                .mapToLong(row -> row.runs() - row.collapsed() - row.unidentifiable())
                .sum();

        assertThat(result.rows("estimates", PowerGrid.Bin.class).stream()
                        .mapToLong(PowerGrid.Bin::count)
                        .sum())
                .isEqualTo(fitted)
                .isPositive();
        assertThat(result.rows("examples", Experiment.Example.class).get(0).size())
                .isCloseTo(0.8 * Simulated.CAPACITY, within(1e-9));
    }

    @Test
    void progressReachesOneWhetherOrNotRunsAreRemembered() {
        CountingExecution execution = new CountingExecution();
        for (int pass = 0; pass < 2; pass++) {
            execution.progress.clear();
            study.run(POWER, "'iterations': 1100, 'designs': 'calibrated', 'thetas': 1", execution);
            assertThat(Collections.max(execution.progress)).isOne();
        }
    }

    @Test
    void theDefaultsOn4500PredatorsAreWithinAnHoursWorkAndAMillionIterationsAreNot() {
        List<Fished> many = Collections.nCopies(4500, study.select(POWER, "").get(0));

        assertThat(POWER.work(many, study.settings(POWER, ""))).isLessThan(3600);
        assertThat(POWER.work(many.subList(0, 45), study.settings(POWER, "'iterations': 1000000")))
                .isGreaterThan(3600);
    }

    @Test
    void anEmptyGridIsRefused() {
        assertThatThrownBy(() -> study.settings(POWER, "'thetas': []"))
                .isInstanceOf(InvalidSettingsException.class)
                .hasMessageContaining("thetas");
    }
}
