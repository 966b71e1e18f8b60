package org.foragewatch.science.power;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.foragewatch.science.linking.Study;
import org.junit.jupiter.api.Test;

class PowerReferenceTest {

    @Test
    void bothDesignsAreWithinFourPointsOfThePaperAndTheIndependentImplementation() {
        List<JsonNode> scenarios = Study.table(Study.free2021().run(new PowerAnalysis(), ""), "scenarios");

        assertThat(scenarios)
                .hasSize(21)
                .allSatisfy(row -> assertThat(row.get("runs").asInt()).isEqualTo(4500));
        for (Map<String, String> expected : Study.expected("power.scenarios")) {
            String theta = Double.valueOf(expected.get("theta")).toString();
            String sigma = expected.get("sigma").isEmpty() ? "null" : expected.get("sigma");
            Study.assertCell(
                    Study.row(scenarios, "design", expected.get("design"), "theta", theta, "sigma", sigma),
                    expected,
                    "power",
                    0.04,
                    0);
        }
    }
}
