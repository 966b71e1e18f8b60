package org.foragewatch.science.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.foragewatch.science.analysis.Conclusion;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Role;
import org.foragewatch.science.data.SeriesId;
import org.foragewatch.science.linking.Study;
import org.junit.jupiter.api.Test;

class ProductionAnalysisTest {

    private static final ProductionAnalysis PRODUCTION = new ProductionAnalysis();

    private static JsonNode model(Result result, String name) {
        return Study.row(Study.table(result, "models"), "model", name);
    }

    private static JsonNode population(Result result, String model, String stock) {
        return Study.row(Study.table(result, "populations"), "model", model, "stock", stock);
    }

    @Test
    void knownParametersAreRecoveredInTheUsersUnits() {
        Result result = Simulated.study(1, 200, 0.003, 0.3, -0.2).run(PRODUCTION, "");
        JsonNode fit = population(result, "primary-prey-fixed", "P0");

        assertThat(fit.get("shape").asDouble()).isEqualTo(Simulated.SHAPE);
        assertThat(fit.get("theta").asDouble()).isCloseTo(0.3, within(0.01));
        assertThat(fit.get("r").asDouble()).isCloseTo(Simulated.RATE, within(0.01));
        assertThat(fit.get("capacity").asDouble() * fit.get("largest_size").asDouble())
                .isCloseTo(Simulated.CAPACITY, within(15.0));
        assertThat(result.headline()).contains("positive in 1 of 2 predator populations and negative in 1");
    }

    @Test
    void randomEffectsRecoverTheMeanAndSpreadOfTheTrueEffects() {
        double[] thetas = new Random(1).doubles(60, -0.2, 0.8).toArray();
        JsonNode random = model(Simulated.study(2, 40, 0.01, thetas).run(PRODUCTION, ""), "primary-prey-random");

        assertThat(random.get("mu").asDouble()).isCloseTo(ZScale.of(thetas).mean(), within(0.01));
        assertThat(random.get("tau").asDouble()).isCloseTo(ZScale.of(thetas).deviation(), within(0.01));
        assertThat(random.get("mu_se").asDouble())
                .isCloseTo(random.get("tau").asDouble() / Math.sqrt(60), within(0.001));
    }

    @Test
    void identicalPopulationsHaveATauOfZeroAndShareTheirFixedEffect() {
        Study study = Simulated.study(3, 30, 0.01, 0.3);
        for (String copy : List.of("P1", "P2")) {
            study.tables.series.addAll(study.tables.series.stream()
                    .filter(one -> one.stock().equals("P0"))
                    .map(one -> one.withStock(copy))
                    .toList());
            study.link(copy, "F0", Role.PRIMARY);
        }
        Result result = study.run(PRODUCTION, "");
        JsonNode fixed = population(result, "primary-prey-fixed", "P0");
        JsonNode random = population(result, "primary-prey-random", "P0");

        assertThat(model(result, "primary-prey-random").get("tau").asDouble()).isZero();
        assertThat(random.get("theta").asDouble()).isCloseTo(fixed.get("theta").asDouble(), within(1e-5));
        assertThat(random.get("theta_se").asDouble())
                .isCloseTo(fixed.get("theta_se").asDouble() / Math.sqrt(3), within(1e-5));
        assertThat(result.notes()).anyMatch(note -> note.contains("tau is 0"));
    }

    @Test
    void aConstantPopulationIsUnidentifiableAndLeavesTheOthersEffectsAlone() {
        Study study = Simulated.study(4, 30, 0.005, 0.5, 0, -0.3);
        Result before = study.run(PRODUCTION, "");
        study.series(
                        "flat",
                        Metric.INDEX,
                        "",
                        Simulated.FIRST_YEAR,
                        DoubleStream.generate(() -> 3).limit(31).toArray())
                .link("flat", "F0", Role.PRIMARY);
        Result after = study.run(PRODUCTION, "");

        for (String model : List.of("primary-prey-fixed", "primary-prey-random")) {
            assertThat(population(after, model, "flat").get("influence").asText())
                    .isEqualTo("unidentifiable");
            for (String column : List.of("theta", "theta_se")) {
                assertThat(population(after, model, "P0").get(column).asDouble())
                        .isCloseTo(population(before, model, "P0").get(column).asDouble(), within(1e-5));
            }
        }
    }

    @Test
    void modelsThatLackDataAreLeftOutWithANote() {
        Result result = Simulated.study(5, 20, 0.01, 0.3, 0).run(PRODUCTION, "");

        assertThat(Study.cells(Study.table(result, "models"), "model"))
                .containsExactly(
                        "base-1.00",
                        "base-0.55",
                        "base-0.20",
                        "base-0.01",
                        "primary-prey-fixed",
                        "composite-prey-fixed");
        assertThat(String.join(" ", result.notes())).contains("SST models are left out", "at least 3 populations");
    }

    @Test
    void sstIsComparedWithTheBaseOnItsOwnYears() {
        Study study = Simulated.study(6, 30, 0.01, 0.3, 0);
        study.series(
                        "P0",
                        Metric.SST,
                        "C",
                        Simulated.FIRST_YEAR,
                        new Random(1).doubles(12).toArray())
                .series(
                        "P1",
                        Metric.SST,
                        "C",
                        Simulated.FIRST_YEAR,
                        new Random(2).doubles(9).toArray());
        Result result = study.run(PRODUCTION, "");
        JsonNode sst = model(result, "sst-fixed");
        double shape = population(result, "sst-fixed", "P0").get("shape").asDouble();
        Sample firstYears = study.select(PRODUCTION, "").get(0).window().where(row -> row < 12);
        double baseNll =
                new Fitter(new PellaTomlinson(shape, 0.01), firstYears).base().nll();

        assertThat(Study.cells(List.of(sst), "populations", "observations", "delta_aic"))
                .containsExactly("1 12 0.0");
        assertThat(sst.get("aic_minus_base").asDouble())
                .isCloseTo(2 * (sst.get("nll").asDouble() - baseNll) + 2, within(1e-9));
        assertThat(result.conclusions())
                .filteredOn(one -> one.series().contains(new SeriesId("P0", Metric.SST)))
                .extracting(Conclusion::topic)
                .containsExactly("sst-fixed");
    }

    @Test
    void changingOnePredatorsSeriesRefitsOnlyThatPredatorInTheModelsThatSeparate() {
        Study study = Simulated.study(7, 30, 0.002, 0.1, 0, -0.1, 0.05, 0);
        CountingExecution execution = new CountingExecution();
        study.run(PRODUCTION, "", execution);
        assertThat(execution.misses).containsEntry("base-0.55", 5).containsEntry("primary-prey-fixed", 5);

        execution.misses.clear();
        double[] catches = new Dataset(study.tables.build())
                .series("P2", Metric.CATCH)
                .orElseThrow()
                .values()
                .clone();
        catches[3] += 1;
        study.series("P2", Metric.CATCH, "t", Simulated.FIRST_YEAR, catches).run(PRODUCTION, "", execution);

        assertThat(execution.misses)
                .hasSize(8)
                .allSatisfy((model, misses) -> assertThat(misses).as(model).isOne());
    }
}
