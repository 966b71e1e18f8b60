package org.foragewatch.science.breeding;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.foragewatch.science.ReferenceData;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.support.ExpectedTables;
import org.foragewatch.science.support.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BreedingReferenceTest {

    private static final BreedingAnalysis BREEDING = new BreedingAnalysis();

    private static ExpectedTables seabirds() {
        return new ExpectedTables(ReferenceData.folder().resolve("data/seabirds/expected"), "breeding", 1e-5, 1e-4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "\"\" | \"\"",
                "recruits | 'prey_metric': 'recruits', 'lag': -1, 'threshold': 0.25, 'largest': 'all', 'min_years': 8,"
                        + " 'min_side': 3, 'smallest_drop': 0.1, 'through_year': 2013"
            })
    void anInventedDatasetMatchesTheRScript(String variant, String settings) {
        Path folder = ExpectedTables.independent("breeding");
        Result result = Studies.in(folder.resolve("input")).run(BREEDING, settings);

        assertThat(new ExpectedTables(folder.resolve("expected"), "breeding", 1e-9, 1e-7)
                        .assertMatchedBy(result, variant))
                .containsExactly("colonies", "pooled", "observations");
    }

    @Test
    void againstSpawningBiomassNoRealColonyIsPositive() {
        Result result = Studies.reference("seabirds").run(BREEDING, "");

        assertThat(seabirds().assertMatchedBy(result, "")).containsExactly("colonies", "pooled", "observations");
        assertThat(result.headline())
                .contains(
                        "Of 13 ",
                        "positive in 0, negative in 1, small in 2 and inconclusive in 8, and 2 cannot be tested");
    }

    @Test
    void againstRecruitsTheIsleOfMayBreedsWorseWhenYoungSandeelAreScarce() {
        Result result = Studies.reference("seabirds").run(BREEDING, "'prey_metric': 'recruits'");

        assertThat(seabirds().assertMatchedBy(result, "recruits")).containsExactly("colonies", "pooled");
        assertThat(result.notes())
                .contains(
                        "For the colonies that feed on Lesser sandeel (san.sa.4) together, the drop is positive, at 15% of mean success (95% interval 2% to 28%).");
    }
}
