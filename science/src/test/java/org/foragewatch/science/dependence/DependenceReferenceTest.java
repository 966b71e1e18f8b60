package org.foragewatch.science.dependence;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.linking.LinkSettings;
import org.foragewatch.science.linking.Linker;
import org.foragewatch.science.linking.LinksAnalysis;
import org.foragewatch.science.linking.Population;
import org.foragewatch.science.linking.Study;
import org.foragewatch.science.production.Covariate;
import org.junit.jupiter.api.Test;

class DependenceReferenceTest {

    @Test
    void theEffectsMatchTheIndependentImplementation() {
        Study study = Study.free2021();
        Dataset data = new Dataset(study.tables.build());
        LinkSettings linking = study.settings(new LinksAnalysis(), "").linking();
        List<Population> populations = Population.included(data, Linker.link(data, linking), linking);
        List<Map<String, String>> expected = Study.expected("dependence.verdicts");

        assertThat(populations).hasSameSizeAs(expected);
        for (int i = 0; i < expected.size(); i++) {
            Map<String, String> wanted = expected.get(i);
            Effect effect = new Effects(Execution.DIRECT, 0.55, 0.02)
                    .of(Exposure.of(populations.get(i), Covariate.PRIMARY_PREY).sample());
            JsonNode row = Json.MAPPER.valueToTree(effect);
            Stream.of("effect", "effect_se", "effect_low", "effect_high", "p_value")
                    .forEach(column -> Study.assertCell(row, wanted, column, 1e-6, 1e-4));
            assertThat(row.get("verdict").asText()).isEqualTo(wanted.get("verdict"));
        }
    }
}
