package org.foragewatch.science.harvest;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.support.ExpectedTables;
import org.foragewatch.science.support.Studies;
import org.junit.jupiter.api.Test;

/** An invented dataset, against what the R script beside it computed under the same three scenarios. */
class HarvestIndependentTest {

    private static final Path FOLDER = ExpectedTables.independent("harvest");

    @Test
    void theDefaultRulesWithoutUncertaintyMatchToTheDigitsWritten() {
        assertThat(within(1e-9, 1e-7).assertMatchedBy(run("'uncertainty': false"), "calm"))
                .containsExactly("stocks", "history", "rules", "predators", "effects");
    }

    @Test
    void soDoOtherRulesWithEverySettingChanged() {
        Result result = run("""
                'uncertainty': false, 'horizon': 12, 'settling_years': 1, 'productivity': 'recent', 'max_rate': 0.45,
                'max_risk': 0.3, 'recent_years': 3, 'lag': 2, 'covariate': 'composite-prey', 'shape': 1,
                'smallest_change': 0.05, 'limits': {'herring': 300000},
                'rules': {'pulse': {'msy': 3, 'cutoff': 0.7},
                          'mixed': {'current': 0.7, 'msy': 0.6, 'cutoff': 0.1, 'full': 0.9},
                          'floor': {'msy': 10, 'leave_limit': 1, 'leave_largest': 0.2}}""");

        assertThat(within(1e-9, 1e-7).assertMatchedBy(result, "unusual"))
                .containsExactly("stocks", "rules", "trajectories", "predators", "effects");
    }

    /** R drew 200,000 other runs. A share of 100,000 has a standard error of at most 0.0016. */
    @Test
    void noisyRunsMatchWithinTheirSamplingError() {
        Result result = run("""
                'runs': 100000, 'horizon': 10, 'settling_years': 2, 'lag': 1,
                'assessment_error': 0.5, 'assessment_autocorrelation': 0.8,
                'rules': {'hockey_stick': {'msy': 1, 'cutoff': 0.4, 'full': 1},
                          'floor': {'msy': 2, 'leave_largest': 0.3}}""");
        String tails = ".*_(low|high)";

        // production_most is prey_change times a large constant, which the other scenarios check exactly.
        assertThat(within(0.006, 0.01)
                        .only(".*", "(?!" + tails + "|production_most).*")
                        .assertMatchedBy(result, "noisy"))
                .containsExactly("rules", "trajectories", "effects");
        assertThat(within(0.015, 0.05).only("rules|trajectories", tails).assertMatchedBy(result, "noisy"))
                .hasSize(2);
    }

    private static Result run(String settings) {
        return Studies.in(FOLDER.resolve("input")).run(new HarvestAnalysis(), settings);
    }

    private static ExpectedTables within(double absolute, double relative) {
        return new ExpectedTables(FOLDER.resolve("expected"), "harvest", absolute, relative);
    }
}
