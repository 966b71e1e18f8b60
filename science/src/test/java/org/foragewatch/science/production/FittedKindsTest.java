package org.foragewatch.science.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Conclusion;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.science.analysis.NotApplicableException;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Role;
import org.foragewatch.science.linking.Study;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every kind that rests on the production model. */
class FittedKindsTest {

    private final Study study = Simulated.study(1, 25, 0.004, 0.5, 0, -0.3, 0.2);

    private static Analysis<?, ?> kind(String name) {
        return Catalog.find(name).orElseThrow();
    }

    private void revisePrey(String id) {
        study.series(
                id,
                Metric.BIOMASS,
                "t",
                Simulated.FIRST_YEAR,
                new SplittableRandom(9).doubles(25).toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"production", "robustness", "power", "benefit"})
    void fourThreadsAndACacheGiveTheNumbersOfOneThreadWithNone(String name) {
        CountingExecution execution = new CountingExecution();
        assertThat(study.run(kind(name), "", execution)).isEqualTo(study.run(kind(name), ""));
        revisePrey("F1");
        assertThat(study.run(kind(name), "", execution)).isEqualTo(study.run(kind(name), ""));
        assertThat(study.run(kind(name), "'lag': 1", execution)).isEqualTo(study.run(kind(name), "'lag': 1"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"robustness", "power", "benefit"})
    void newPreyDataRecomputesOnlyItsPredator(String name) {
        CountingExecution execution = new CountingExecution();
        study.run(kind(name), "", execution);
        execution.misses.clear();
        revisePrey("F1");
        study.run(kind(name), "", execution);

        assertThat(execution.misses)
                .containsEntry(name, 1)
                .allSatisfy((part, misses) -> assertThat(misses).isOne());
    }

    @ParameterizedTest
    @ValueSource(strings = {"links", "production", "robustness", "power", "benefit"})
    void anUnrelatedUploadLeavesTheFingerprintAlone(String name) {
        Fingerprint before = Fingerprint.of(study.select(kind(name), ""));
        study.series("other", Metric.BIOMASS, "t", 2000, 1, 2, 3)
                .series("P0", Metric.RECRUITS, "individuals", 2000, 1, 2, 3)
                .stock("P1", "family", "Gadidae");
        assertThat(Fingerprint.of(study.select(kind(name), ""))).isEqualTo(before);
        study.stock("P1", "common_name", "Cod");
        assertThat(Fingerprint.of(study.select(kind(name), ""))).isNotEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"production", "robustness", "power", "benefit"})
    void aLinkWhosePreyHasNoDataNamesWhatToUpload(String name) {
        Study waiting =
                new Study().series("cod", Metric.BIOMASS, "t", 2000, 1, 2).link("cod", "sprat", Role.PRIMARY);

        assertThatThrownBy(() -> waiting.run(kind(name), ""))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageContaining("index of its prey sprat");
    }

    @ParameterizedTest
    @ValueSource(strings = {"production", "robustness", "power", "benefit"})
    void degeneratePopulationsNeverFailTheRest(String name) {
        double[] constant = DoubleStream.generate(() -> 7).limit(26).toArray();
        double[] extinct = new double[26];
        extinct[0] = 5;
        study.series("constant", Metric.ABUNDANCE, "pairs", Simulated.FIRST_YEAR, constant)
                .series("steady", Metric.BIOMASS, "t", Simulated.FIRST_YEAR, constant)
                .series(
                        "steady",
                        Metric.CATCH,
                        "t",
                        Simulated.FIRST_YEAR,
                        new SplittableRandom(2).doubles(25).toArray())
                .series("extinct", Metric.ABUNDANCE, "pairs", Simulated.FIRST_YEAR, extinct)
                .series("zero", Metric.ABUNDANCE, "pairs", Simulated.FIRST_YEAR, new double[26])
                .series(
                        "doubling",
                        Metric.INDEX,
                        "",
                        Simulated.FIRST_YEAR,
                        DoubleStream.iterate(1, size -> 2 * size).limit(26).toArray());
        Stream.of("constant", "steady", "extinct", "zero", "doubling")
                .forEach(id -> study.link(id, "F0", Role.PRIMARY));
        Result result = study.run(kind(name), "");

        assertThat(result.headline()).doesNotContain("NaN", "Infinity");
        assertThat(result.conclusions())
                .filteredOn(one ->
                        one.type() == Conclusion.Type.OUTCOME && (one.stock().equals("P0") || name.equals("power")))
                .isNotEmpty()
                .allSatisfy(one -> assertThat(one.estimate()).isNotNull());
        assertThat(result.conclusions().stream().map(one -> List.of(one.topic(), one.stock(), one.prey())))
                .doesNotHaveDuplicates();
    }
}
