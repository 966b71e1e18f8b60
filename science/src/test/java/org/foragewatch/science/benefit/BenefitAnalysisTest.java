package org.foragewatch.science.benefit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.foragewatch.science.analysis.Conclusion;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Role;
import org.foragewatch.science.linking.Study;
import org.foragewatch.science.production.Simulated;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenefitAnalysisTest {

    private final Study study = Simulated.study(1, 34, 0.01, 0.4, -0.4);

    private Result run(String settings) {
        return study.run(new BenefitAnalysis(), settings);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.3, 0.1", "0.55, 8, 0.5", "0.01, 0.2, 0", "0.5, 0.25, 0.5", "1, 0.1, 0.4"})
    void theClosedFormAgreesWithAnOdeSolver(double shape, double rate, double exploitation) {
        FirstOrderDifferentialEquations growth = new FirstOrderDifferentialEquations() {
            @Override
            public int getDimension() {
                return 1;
            }

            @Override
            public void computeDerivatives(double time, double[] size, double[] change) {
                change[0] = rate / shape * size[0] * (1 - Math.pow(size[0] / 1.5, shape)) - exploitation * size[0];
            }
        };
        double[] size = {0.2};
        new DormandPrince853Integrator(1e-9, 0.1, 1e-14, 1e-11).integrate(growth, 0, size, 20, size);

        assertThat(new SizeForecast(shape, 0.2, exploitation, 20).logFinalSize(Math.log(1.5), Math.log(rate)))
                .isCloseTo(Math.log(size[0]), within(1e-8));
    }

    @Test
    void aFishedPredatorsGainHasTheSignOfItsEffectAndLiesInsideItsInterval() {
        List<Gain> gains = run("'prey_changes': [0, 0.1]").rows("gains", Gain.class);

        assertThat(gains.get(0).gainHigh()).isZero();
        assertThat(gains.get(1).gainLow()).isPositive();
        assertThat(gains.get(3).gainHigh()).isNegative();
        assertThat(gains).allSatisfy(gain -> assertThat(gain.gain()).isBetween(gain.gainLow(), gain.gainHigh()));
    }

    @Test
    void preyIsCappedAtTheLargestLevelSeen() {
        List<Gain> gains =
                run("'prey_changes': [0.01, 2, 3]").rows("gains", Gain.class).subList(0, 3);

        assertThat(gains).extracting(Gain::capped).containsExactly(false, true, true);
        assertThat(gains.get(1).gain()).isEqualTo(gains.get(2).gain());
    }

    @Test
    void preyAreComparedWithTheirLargestAbundanceAndTheirReferenceLevel() {
        study.series("sprat", Metric.BIOMASS, "t", 2000, 100, 50, 30)
                .series("sprat", Metric.CATCH, "t", 2000, 90, 10, 10, 99)
                .series("krill", Metric.INDEX, "", 2000, -1, 2)
                .link("seal", "sprat", Role.PRIMARY)
                .link("seal", "krill", Role.SECONDARY);
        Result result = run("'recent_years': 2, 'reference_levels': {'SPRAT': 100, 'typo': 1}");

        assertThat(Study.cells(
                        Study.table(result, "prey"),
                        "stock",
                        "last_year",
                        "share_of_max",
                        "below_one_third",
                        "recent_exploitation_rate",
                        "predators"))
                .contains("sprat 2002 0.3 true 0.25 1", "krill 2001 null null null 1");
        assertThat(Study.cells(Study.table(result, "prey_status"), "year", "b_over_bmsy", "overfished"))
                .containsExactly("2000 1.0 false", "2001 0.5 false", "2002 0.3 true");
        assertThat(result.notes()).anyMatch(note -> note.contains("typo"));
    }

    @Test
    void aChangeTooSmallToShowIsNeitherAGainNorALoss() {
        Result result = run("'prey_changes': [1e-7, 0.1]");

        assertThat(result.rows("gains", Gain.class).get(2).gainHigh()).isNegative();
        assertThat(result.headline()).contains("a gain for 0 of 2 populations and a loss for 0");
        assertThat(result.conclusions()).extracting(Conclusion::verdict).containsOnly("negligible");
        assertThat(Study.cells(Study.table(result, "gains"), "verdict"))
                .containsExactly("negligible", "gain", "negligible", "loss");
    }

    @Test
    void catchOverSpawnersIsNoExploitationRate() {
        for (String prey : List.of("caught", "reported", "assessed")) {
            study.series(prey, Metric.SSB, "t", 2000, 10, 10)
                    .series(prey, Metric.CATCH, "t", 2000, 20, 20)
                    .link("seal", prey, Role.PRIMARY);
        }
        study.series("reported", Metric.EXPLOITATION_RATE, "", 2000, 0.125, 0.375)
                .series("assessed", Metric.FISHING_MORTALITY, "1/yr", 2000, Math.log(2))
                .series("weighed", Metric.BIOMASS, "t", 2000, 80, 80)
                .series("weighed", Metric.CATCH, "t", 2000, 10, 10)
                .link("seal", "weighed", Role.PRIMARY);
        List<JsonNode> prey = Study.table(run(""), "prey");

        assertThat(Study.cells(prey, "stock", "recent_exploitation_rate"))
                .contains("caught null", "reported 0.25", "assessed 0.5", "weighed 0.125");
        assertThat(Study.cells(prey, "exploitation_source", "catch_over_spawners"))
                .contains("null 2.0", "exploitation_rate 2.0", "fishing_mortality 2.0", "catch null");
    }
}
