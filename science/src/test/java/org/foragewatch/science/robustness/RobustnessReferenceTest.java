package org.foragewatch.science.robustness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.science.linking.Study.assertCell;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.linking.Study;
import org.junit.jupiter.api.Test;

class RobustnessReferenceTest {

    private final Result result = Study.free2021().run(new RobustnessAnalysis(), "");

    @Test
    void theEvidenceMatchesTheIndependentImplementation() {
        List<JsonNode> evidence = Study.table(result, "evidence");

        for (Map<String, String> expected : Study.expected("robustness.evidence")) {
            JsonNode row = Study.row(evidence, "stock", expected.get("stock"));
            assertCell(row, expected, "theta", 0.002, 0.01);
            Stream.of("theta_low", "theta_high").forEach(column -> assertCell(row, expected, column, 0.005, 0.02));
            Stream.of("p_value", "q_value", "residual_autocorrelation")
                    .forEach(column -> assertCell(row, expected, column, 0, 0.02));
            // The expected values are printed to eight digits.
            assertCell(row, expected, "shift_p_value", 1 / row.get("years").asDouble() + 1e-8, 0);
            assertThat(row.get("verdict").asText()).as("%s", row).isEqualTo(expected.get("verdict"));
        }
        assertThat(result.headline())
                .contains("positive in 4 of 45", "negative in 4,", "matter in 9 ", "inconclusive in 28.");
    }

    @Test
    void theLagsMatchTheIndependentImplementation() {
        List<JsonNode> lags = Study.table(result, "lags");

        assertThat(lags).hasSize(135);
        for (Map<String, String> expected : Study.expected("robustness.lags")) {
            JsonNode row = Study.row(lags, "stock", expected.get("stock"), "lag", expected.get("lag"));
            assertCell(row, expected, "theta", 0.002, 0.01);
            assertCell(row, expected, "theta_se", 0, 0.02);
            assertThat(row.get("influence").asText()).as("%s", row).isEqualTo(expected.get("influence"));
        }
    }
}
