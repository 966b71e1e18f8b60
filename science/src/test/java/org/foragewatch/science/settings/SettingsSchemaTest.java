package org.foragewatch.science.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.foragewatch.science.analysis.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsSchemaTest {

    public enum Speed {
        SLOW,
        VERY_FAST
    }

    public record Window(
            @Setting(initial = "1", min = 1, about = "") int first,
            @Setting(initial = "5", about = "") int last) {
        public Window {
            InvalidSettingsException.require(first <= last, "first", "must not be after last");
        }
    }

    public record Example(
            Window window,

            @Setting(initial = "[0.5]", above = 0, below = 1, about = "")
            List<Double> shares,

            @Setting(initial = "\"slow\"", about = "") Speed speed,

            @Setting(initial = "{\"a\": 1, \"b\": 2}", byEntry = true, about = "")
            Map<String, Double> parameters,

            @Setting(about = "") Integer year) {}

    private final SettingsSchema<Example> schema = SettingsSchema.of(Example.class);

    @Test
    void everyEffectiveValueIsShownFlatAndReadsBackEqual() {
        Example settings =
                schema.parse("{\"last\": 7.0, \"speed\": \"Very_Fast\", \"shares\": 0.25, \"parameters\": {\"b\": 3}}");

        assertThat(schema.flatten(settings))
                .hasToString(
                        "{\"first\":1,\"last\":7,\"shares\":[0.25],\"speed\":\"very_fast\",\"parameters\":{\"a\":1.0,\"b\":3.0},\"year\":null}");
        assertThat(schema.bind(List.of(schema.flatten(settings)))).isEqualTo(settings);
    }

    @Test
    void aLaterLayerWinsAndItsNullRestoresTheDefault() {
        Example settings = schema.bind(List.of(
                Json.object().put("year", 2000).put("last", 9),
                Json.object().putNull("year").put("last", 8)));

        assertThat(settings.year()).isNull();
        assertThat(settings.window().last()).isEqualTo(8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"first": 0}               | first must be at least 1, not 0
            {"first": 1.5}             | first must be a whole number
            {"first": "2"}             | first must be a whole number
            {"first": 6}               | first must not be after last
            {"last": 1e12}             | last must be smaller
            {"shares": [0.5, 1]}       | shares must be below 1, not 1
            {"shares": [null]}         | shares must be a finite number
            {"parameters": {"a": 1e999}} | parameters.a must be a finite number
            {"speed": "quick"}         | speed must be one of slow, very_fast
            {"frist": 1}               | frist is not a setting
            """)
    void aWrongValueIsRefusedByName(String json, String message) {
        assertThatThrownBy(() -> schema.parse(json))
                .isInstanceOf(InvalidSettingsException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void allFaultsAreListedAtOnce() {
        assertThatThrownBy(() -> schema.parse("{\"first\": 0, \"speed\": 3, \"x\": 1}"))
                .isInstanceOfSatisfying(
                        InvalidSettingsException.class,
                        e -> assertThat(e.faults())
                                .extracting(InvalidSettingsException.Fault::setting)
                                .containsExactlyInAnyOrder("first", "speed", "x"));
    }
}
