package org.foragewatch.science.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.ReferenceData;
import org.foragewatch.science.linking.Study;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Measures the figures that headlines quote, on real predators linked to another ocean's prey. */
class FalseVerdictsReferenceTest {

    @ParameterizedTest
    @CsvSource({
        "PRODUCTION, production, populations, model, primary-prey-fixed, influence, positive, negative",
        "PRODUCTION, production, populations, model, composite-prey-fixed, influence, positive, negative",
        "ROBUSTNESS, robustness, evidence, , , verdict, positive, negative",
        "PAIRS, pairs, regressions, , , direction, positive, negative",
        "BENEFIT, benefit, gains, prey_change, 0.25, verdict, gain, loss"
    })
    void theQuotedCountsAreThoseOfTheDefaultSettings(
            FalseVerdicts quoted,
            String kind,
            String table,
            String key,
            String value,
            String column,
            String up,
            String down) {
        Study unrelated = Studies.in(ReferenceData.folder().resolve("data/known-answers/null"));

        List<String> verdicts = Study.table(unrelated.run(Catalog.find(kind).orElseThrow(), ""), table).stream()
                .filter(row -> key == null || row.get(key).asText().equals(value))
                .map(row -> row.get(column).asText())
                .toList();

        assertThat(unrelated.tables.links).hasSize(FalseVerdicts.PREDATORS);
        assertThat(List.of(Collections.frequency(verdicts, up), Collections.frequency(verdicts, down)))
                .containsExactly(quoted.positive(), quoted.negative());
    }
}
