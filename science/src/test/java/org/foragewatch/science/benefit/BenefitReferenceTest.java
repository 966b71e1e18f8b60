package org.foragewatch.science.benefit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.foragewatch.science.linking.Study;
import org.junit.jupiter.api.Test;

class BenefitReferenceTest {

    @Test
    void theGainsMatchTheIndependentImplementation() {
        List<JsonNode> gains = Study.table(Study.free2021().run(new BenefitAnalysis(), ""), "gains");

        assertThat(gains).hasSize(132);
        for (Map<String, String> expected : Study.expected("benefit.gains")) {
            String change = Double.valueOf(expected.get("prey_change")).toString();
            JsonNode row = Study.row(gains, "stock", expected.get("stock"), "prey_change", change);
            Study.assertCell(row, expected, "gain", 1e-5, 0.02);
            assertThat(row.get("capped").asText()).as("%s", row).isEqualToIgnoringCase(expected.get("capped"));
        }
    }
}
