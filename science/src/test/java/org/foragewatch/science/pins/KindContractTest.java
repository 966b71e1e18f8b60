package org.foragewatch.science.pins;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.foragewatch.science.analysis.Json;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KindContractTest {
    private static final String RELEASED = """
            {"settings": {
               "lag": {"type": "integer", "default": 0, "min": 0, "max": 5},
               "designs": {"type": "choice", "default": ["a"], "choices": ["a", "b"]},
               "rates": {"default": {"r": 1}}},
             "tables": {"fits": {"stock": "text", "theta": "number", "verdict": ["up", "down"]}}}""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "lag"              | "delay"              | settings.lag is gone
            "integer"          | "number"             | settings.lag.type was "integer" and is "number"
            "default": 0       | "default": 1         | settings.lag.default was 0 and is 1
            "min": 0           | "min": 1             | settings.lag.min of 1 refuses values that were allowed
            "max": 5           | "max": 4             | settings.lag.max of 4 refuses values that were allowed
            "min": 0           | "above": 0           | settings.lag.above of 0 refuses values that were allowed
            ["a"]              | ["a", "b"]           | settings.designs.default was ["a"] and is ["a","b"]
            ["a", "b"]         | ["a"]                | settings.designs.choices has lost "b"
            {"r": 1}           | {"r": 2}             | settings.rates.default.r was 1 and is 2
            "fits"             | "models"             | tables.fits is gone
            "theta"            | "effect"             | tables.fits.theta is gone
            "theta": "number"  | "theta": "text"      | tables.fits.theta was "number" and is "text"
            "down"             | "lower"              | tables.fits.verdict has lost "down"
            """)
    void aLossOrAChangeOfMeaningIsNamed(String before, String after, String complaint) {
        assertThat(breaksAfter(before, after)).containsExactly(complaint);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "lag"              | "seed": {"default": 1}, "lag"
            "max": 5           | "max": 9
            "min": 0,          | ''
            "default": 0       | "default": 0.0
            ["a", "b"]         | ["a", "c", "b"]
            {"r": 1}           | {"r": 1, "k": 2}
            "fits"             | "peels": {}, "fits"
            "theta"            | "name": "text", "theta"
            "stock": "text"    | "stock": ["cod", "hake"]
            "down"             | "flat", "down"
            """)
    void anAdditionOrAWiderLimitPasses(String before, String after) {
        assertThat(breaksAfter(before, after)).isEmpty();
    }

    private static List<String> breaksAfter(String before, String after) {
        assertThat(RELEASED).containsOnlyOnce(before);
        return KindContract.breaks(
                Json.read(RELEASED, JsonNode.class), Json.read(RELEASED.replace(before, after), JsonNode.class));
    }
}
