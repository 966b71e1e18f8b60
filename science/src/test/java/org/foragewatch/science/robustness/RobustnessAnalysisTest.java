package org.foragewatch.science.robustness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foragewatch.science.analysis.NotApplicableException;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Diet;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Role;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.linking.Study;
import org.foragewatch.science.production.Fitter;
import org.foragewatch.science.production.PellaTomlinson;
import org.foragewatch.science.production.ProductionAnalysis;
import org.foragewatch.science.production.Sample;
import org.foragewatch.science.production.Simulated;
import org.foragewatch.science.production.ZScale;
import org.foragewatch.science.support.FalseDiscovery;
import org.junit.jupiter.api.Test;

class RobustnessAnalysisTest {

    private static final RobustnessAnalysis ROBUSTNESS = new RobustnessAnalysis();
    private static final PellaTomlinson MODEL = new PellaTomlinson(Simulated.SHAPE, PellaTomlinson.STANDARD_PENALTY);

    private final Study study = Simulated.study(1, 30, 0.01, 0.5, 0, -0.5);

    private List<JsonNode> table(String name, String settings) {
        return Study.table(study.run(ROBUSTNESS, settings), name);
    }

    @Test
    void theProfileIntervalCoversTheTrueEffectAboutNineteenTimesInTwenty() {
        SplittableRandom random = new SplittableRandom(1);
        long covered = Stream.generate(() -> new Fitter(MODEL, Simulated.regular(random, 60, 0.3, 0.05)))
                .limit(2000)
                .map(fitter -> ProfileInterval.of(fitter, fitter.fixedEffect()))
                .filter(interval -> interval.low() <= 0.3 && 0.3 <= interval.high())
                .count();

        assertThat(covered / 2000.0).isCloseTo(0.95, within(0.02));
    }

    @Test
    void noEffectIsSmallOnlyIfItsIntervalLiesInsideTheSmallestEffect() {
        assertThat(Study.cells(table("evidence", ""), "verdict")).containsExactly("positive", "small", "negative");
        assertThat(Study.cells(table("evidence", "'smallest_effect': 0.001"), "verdict"))
                .containsExactly("positive", "inconclusive", "negative");
    }

    @Test
    void noRotationOfThePreyFitsAStrongEffectAsWell() {
        assertThat(table("evidence", "").get(0).get("shift_p_value").asDouble()).isEqualTo(1 / 30.0);
    }

    @Test
    void aRotationThatRepeatsThePreyCountsAsFittingAsWell() {
        Sample sample = Simulated.regular(new SplittableRandom(1), 20, 0, 0.05)
                .with(IntStream.range(0, 20)
                        .mapToDouble(t -> t % 2 == 0 ? 1 : -1)
                        .toArray());

        assertThat(Checks.of(MODEL, sample, List.of(), 0).shiftPValue()).isOne();
    }

    @Test
    void qValuesFollowBenjaminiAndHochberg() {
        assertThat(FalseDiscovery.qValues(new double[] {0.04, 0.001, 0.9, 0.03}))
                .containsExactly(new double[] {0.16 / 3, 0.004, 0.9, 0.16 / 3}, within(1e-12));
    }

    @Test
    void anEffectShowsAtTheLagThatCausedIt() {
        Series prey =
                new Dataset(study.tables.build()).series("F0", Metric.BIOMASS).orElseThrow();
        study.series("F0", Metric.BIOMASS, "t", Simulated.FIRST_YEAR - 2, prey.values());
        JsonNode lagged = Study.row(table("lags", ""), "stock", "P0", "lag", "2");

        assertThat(lagged.get("theta").asDouble()).isCloseTo(0.5, within(0.06));
        assertThat(lagged.get("years").asInt()).isEqualTo(28);
    }

    @Test
    void peelsStartAtTheFullFitAndAreBlankOnceTooFewYearsAreLeft() {
        List<JsonNode> peels = table("peels", "'peels': 26");

        assertThat(Study.row(peels, "stock", "P0", "peel", "0").get("theta"))
                .isEqualTo(table("evidence", "").get(0).get("theta"));
        assertThat(Study.row(peels, "stock", "P0", "peel", "10").get("theta").asDouble())
                .isCloseTo(0.5, within(0.06));
        assertThat(Study.cells(peels, "stock", "peel", "years", "theta", "influence"))
                .contains("P0 26 4 null unidentifiable");
    }

    @Test
    void theDietLineRunsThroughEffectsAgainstForageShares() {
        assertThat(table("diet", "")).isEmpty();
        for (int i = 0; i < 3; i++) {
            study.stock("P" + i, "species", "S" + i)
                    .diet("S" + i, "", "Clupeidae spp.", 0.75 - 0.25 * i, Diet.Basis.WEIGHT);
        }
        JsonNode line = table("diet", "").get(0);

        assertThat(line.get("slope").asDouble()).isCloseTo(2, within(0.15));
        assertThat(line.get("intercept").asDouble()).isCloseTo(-1, within(0.1));
        assertThat(line.get("t_critical").asDouble()).isCloseTo(12.706, within(0.001));
    }

    @Test
    void sstCoversOnlyThePopulationsThatHaveIt() {
        assertThatThrownBy(() -> table("evidence", "'covariate': 'sst'"))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageContaining("Upload sst");
        study.series(
                "P1",
                Metric.SST,
                "C",
                Simulated.FIRST_YEAR,
                new Random(1).doubles(15).toArray());

        assertThat(Study.cells(table("evidence", "'covariate': 'sst'"), "stock", "years"))
                .containsExactly("P1 15");
    }

    @Test
    void aPopulationThatShrinksFasterWithMorePreyIsNamedAsAboveItsCapacity() {
        double[] prey = new SplittableRandom(1).doubles(20, 1, 2).toArray();
        double[] x = ZScale.of(prey).scores(prey);
        double[] size = new double[21];
        size[0] = 5000;
        for (int t = 0; t < 20; t++) {
            size[t + 1] = size[t] + MODEL.production(0.05, 1000, size[t], 0.5 * x[t]) + (t % 2 == 0 ? 1 : -1);
        }
        study.series("gull", Metric.ABUNDANCE, "pairs", 2000, size)
                .series("eel", Metric.BIOMASS, "t", 2000, prey)
                .link("gull", "eel", Role.PRIMARY);

        for (Result result : List.of(study.run(ROBUSTNESS, ""), study.run(new ProductionAnalysis(), ""))) {
            assertThat(result.headline()).doesNotContain("faster", "association of growth");
            assertThat(result.notes())
                    .anyMatch(note -> note.contains("above its capacity") && note.endsWith(": gull."));
        }
        assertThat(Study.cells(table("evidence", ""), "stock", "verdict", "above_capacity"))
                .contains("gull positive 1.0", "P0 positive 0.0");
    }
}
