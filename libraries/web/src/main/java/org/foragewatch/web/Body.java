package org.foragewatch.web;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import org.foragewatch.science.analysis.Json;
import org.jspecify.annotations.Nullable;

/** A JSON object that a client sent, read strictly: whatever is wrong with it is a 422 that names the field. */
public record Body(ObjectNode json) {

    public static Body parse(byte @Nullable [] bytes) {
        try {
            return of(Json.MAPPER
                    .reader()
                    .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .with(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                    .readTree(bytes == null ? new byte[0] : bytes));
        } catch (IOException e) {
            throw Problem.invalid(
                            null,
                            "The body is not JSON: "
                                    + (e instanceof JsonProcessingException json
                                            ? json.getOriginalMessage()
                                            : e.getMessage()))
                    .asException();
        }
    }

    public static Body of(JsonNode json) {
        if (json instanceof ObjectNode object) {
            return new Body(object);
        }
        throw Problem.invalid(null, "A JSON object is expected.").asException();
    }

    /** Refuses any other field, which is more likely a slip than something to ignore. */
    public Body only(String... fields) {
        json.propertyStream()
                .filter(field -> !List.of(fields).contains(field.getKey())
                        && !field.getValue().isNull())
                .findFirst()
                .ifPresent(field -> {
                    throw Problem.invalid(
                                    field.getKey(),
                                    field.getKey() + " is not a field; use " + String.join(", ", fields))
                            .asException();
                });
        return this;
    }

    public String text(String field) {
        return optionalText(field)
                .orElseThrow(() -> Problem.invalid(field, field + " is missing").asException());
    }

    public Optional<String> optionalText(String field) {
        return optional(field, JsonNode::isTextual, "text").map(JsonNode::textValue);
    }

    /** The object in a field; an empty one if there is none. */
    public ObjectNode object(String field) {
        return optional(field, JsonNode::isObject, "an object")
                .map(ObjectNode.class::cast)
                .orElseGet(Json::object);
    }

    /** The items of a list; none if there is no such field. */
    public List<JsonNode> list(String field) {
        return optional(field, JsonNode::isArray, "a list").stream()
                .flatMap(JsonNode::valueStream)
                .toList();
    }

    public OptionalLong wholeNumber(String field, long least) {
        return Api.wholeNumber(field, json.hasNonNull(field) ? json.get(field).toString() : null, least);
    }

    private Optional<JsonNode> optional(String field, Predicate<JsonNode> fits, String expected) {
        if (json.hasNonNull(field) && !fits.test(json.get(field))) {
            throw Problem.invalid(field, field + " must be " + expected).asException();
        }
        return Optional.of(json.path(field)).filter(fits);
    }
}
