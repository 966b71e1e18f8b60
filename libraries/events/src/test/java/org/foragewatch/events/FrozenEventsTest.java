package org.foragewatch.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.foragewatch.science.analysis.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The samples are what released versions stored and sent. Add new ones; never edit one to make this pass. */
class FrozenEventsTest {

    static List<JsonNode> samples() throws IOException {
        try (InputStream in = FrozenEventsTest.class.getResourceAsStream("/frozen-events.jsonl")) {
            return Json.MAPPER
                    .readerFor(JsonNode.class)
                    .<JsonNode>readValues(in)
                    .readAll();
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aReleasedEventOpensWithNothingLost(JsonNode sample) {
        byte[] data = sample.get("data").toString().getBytes(UTF_8);
        Wire.Part part = new Wire.Part(
                Map.of(
                        "ce_id",
                        UUID.randomUUID().toString(),
                        "ce_type",
                        sample.get("type").asText()),
                data);

        assertHolds(Json.read(Json.write(Wire.decode(part, data).event()), JsonNode.class), sample.get("data"), "");
    }

    @Test
    void everyTypeHasASample() throws IOException {
        assertThat(samples())
                .extracting(sample -> sample.get("type").asText())
                .containsAll(Arrays.stream(Event.class.getPermittedSubclasses())
                        .map(Wire::typeOf)
                        .toList());
    }

    /** A later version may add fields. */
    private static void assertHolds(JsonNode now, JsonNode frozen, String path) {
        if (frozen.isObject()) {
            frozen.properties()
                    .forEach(field ->
                            assertHolds(now.path(field.getKey()), field.getValue(), path + "/" + field.getKey()));
        } else if (frozen.isArray()) {
            assertThat(now.size()).as(path).isEqualTo(frozen.size());
            IntStream.range(0, frozen.size()).forEach(i -> assertHolds(now.path(i), frozen.get(i), path + "/" + i));
        } else {
            assertThat(now).as(path).isEqualTo(frozen);
        }
    }
}
