package org.foragewatch.science.dependence;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.foragewatch.science.ReferenceData;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.linking.Study;
import org.foragewatch.science.support.ExpectedTables;
import org.foragewatch.science.support.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DependenceReferenceTest {

    private static final DependenceAnalysis DEPENDENCE = new DependenceAnalysis();
    private static final List<String> TABLES = List.of("verdicts", "prey", "forms", "comparison", "groups");

    private static ExpectedTables expected(String study) {
        return new ExpectedTables(
                ReferenceData.folder().resolve("data/" + study + "/expected"), "dependence", 1e-6, 1e-4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "\"\" | \"\"",
                "composite | 'covariate': 'composite-prey', 'shape': 0.01, 'lag': 1, 'smallest_change': 0.05",
                "sst | 'covariate': 'sst', 'shape': 1"
            })
    void anInventedDatasetMatchesTheRScript(String variant, String settings) {
        Path folder = ExpectedTables.independent("dependence");
        Result result = Studies.in(folder.resolve("input"))
                .run(DEPENDENCE, "'min_years': 5" + (settings.isEmpty() ? "" : ", " + settings));

        assertThat(new ExpectedTables(folder.resolve("expected"), "dependence", 1e-9, 1e-7)
                        .assertMatchedBy(result, variant))
                .isEqualTo(TABLES);
    }

    @Test
    void thePopulationsOfFreeEtAlMatchTheIndependentImplementation() {
        Result result = Study.free2021().run(DEPENDENCE, "");

        assertThat(expected("free-2021").assertMatchedBy(result, "")).isEqualTo(TABLES);
        assertThat(result.headline())
                .contains(
                        "Of 45 ",
                        "positive in 1, negative in 2, small in 6 and inconclusive in 36; chance alone would make about 2.3 ");
    }

    @Test
    void theNorthSeaMatchesTheIndependentImplementation() {
        assertThat(expected("north-sea").assertMatchedBy(Studies.northSea().run(DEPENDENCE, ""), ""))
                .isEqualTo(TABLES);
    }

    @ParameterizedTest
    @CsvSource({"null, 4, 1", "planted, 86, 0"})
    void realPredatorsWithAKnownAnswerGetTheExpectedVerdicts(String dataset, int positive, int negative) {
        Study study = Studies.in(ReferenceData.folder().resolve("data/known-answers/" + dataset));
        List<String> verdicts = Study.cells(Study.table(study.run(DEPENDENCE, ""), "verdicts"), "verdict");

        assertThat(verdicts).hasSize(225);
        assertThat(verdicts).filteredOn("positive"::equals).hasSize(positive);
        assertThat(verdicts).filteredOn("negative"::equals).hasSize(negative);
    }
}
