package org.foragewatch.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.restassured.response.Response;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;

/** Reads the API's replies. */
public final class Replies {
    private static final ObjectMapper JSON = new ObjectMapper();

    private Replies() {}

    /** The body of a reply that must have the given status. */
    public static JsonNode json(Response response, int status) {
        assertThat(response.statusCode()).as(response::asString).isEqualTo(status);
        return parse(response.asString());
    }

    static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One field of each object in a list, as text. */
    static List<String> column(JsonNode rows, String name) {
        return rows.valueStream().map(row -> row.path(name).asText()).toList();
    }

    /** The first object in a list whose field has the given value. */
    static JsonNode row(JsonNode rows, String name, String value) {
        assertThat(column(rows, name)).contains(value);
        return rows.get(column(rows, name).indexOf(value));
    }

    /** A later version may add fields, but not drop or change any. */
    static void assertHolds(JsonNode now, JsonNode then, String path) {
        if (then.isObject()) {
            then.properties()
                    .forEach(field ->
                            assertHolds(now.path(field.getKey()), field.getValue(), path + "/" + field.getKey()));
        } else if (then.isArray()) {
            assertThat(now.size()).as(path).isEqualTo(then.size());
            IntStream.range(0, then.size()).forEach(i -> assertHolds(now.path(i), then.get(i), path + "/" + i));
        } else {
            assertThat(now.toString()).as(path).isEqualTo(then.toString());
        }
    }

    /** The body of an RFC 9457 error that must have the given status. */
    static JsonNode problem(Response response, int status) {
        JsonNode problem = json(response, status);
        assertThat(response.contentType()).startsWith("application/problem+json");
        assertThat(problem.path("status").asInt()).isEqualTo(status);
        assertThat(problem.path("detail").asText()).isNotBlank();
        return problem;
    }
}
