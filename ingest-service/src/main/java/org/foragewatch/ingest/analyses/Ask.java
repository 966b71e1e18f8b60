package org.foragewatch.ingest.analyses;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.web.Api;
import org.foragewatch.web.Problem;

/** The body of a request for a reanalysis, read strictly. */
record Ask(Analysis<?, ?> analysis, OptionalLong revision, ObjectNode settings) {

    private static final List<String> FIELDS = List.of("kind", "revision", "settings");

    static Ask parse(String body) {
        ObjectNode json = object(body);
        json.propertyStream()
                .filter(field ->
                        !FIELDS.contains(field.getKey()) && !field.getValue().isNull())
                .findFirst()
                .ifPresent(field -> {
                    throw Problem.invalid(
                                    field.getKey(),
                                    field.getKey() + " is not supported; a request has " + String.join(", ", FIELDS))
                            .asException();
                });
        Analysis<?, ?> analysis = Catalog.find(json.path("kind").asText())
                .orElseThrow(() -> Problem.invalid("kind", "kind must be one of " + String.join(", ", Catalog.kinds()))
                        .asException());
        if (json.hasNonNull("settings") && !json.get("settings").isObject()) {
            throw Problem.invalid("settings", "settings must be an object").asException();
        }
        return new Ask(
                analysis,
                Api.wholeNumber(
                        "revision",
                        json.hasNonNull("revision") ? json.get("revision").toString() : null,
                        1),
                json.get("settings") instanceof ObjectNode settings ? settings : Json.object());
    }

    private static ObjectNode object(String body) {
        try {
            if (Json.MAPPER
                            .reader()
                            .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                            .with(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                            .readTree(body)
                    instanceof ObjectNode json) {
                return json;
            }
        } catch (JsonProcessingException e) {
            throw Problem.invalid(null, "The body is not JSON: " + e.getOriginalMessage())
                    .asException();
        }
        throw Problem.invalid(null, "The body must be a JSON object, such as {\"kind\": \"production\"}")
                .asException();
    }

    String kind() {
        return analysis.about().kind();
    }

    Fingerprint fingerprint() {
        return Fingerprint.of(kind(), revision.orElse(0), Json.MAPPER.convertValue(settings, Map.class));
    }
}
