package org.foragewatch.system.pins;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** What the OpenAPI and AsyncAPI documents tell a program, without their prose. References must be resolved. */
final class ApiContracts {
    private static final Map<String, String> LIMITS = Map.of(
            "minimum", "at least %s",
            "maximum", "at most %s",
            "exclusiveMinimum", "above %s",
            "exclusiveMaximum", "below %s",
            "minLength", "at least %s characters",
            "maxLength", "at most %s characters",
            "minItems", "at least %s items",
            "maxItems", "at most %s items",
            "pattern", "a match of %s");

    private final Contract contract = new Contract();

    /** Whether a client sends a value or receives it, which decides what may change. */
    private enum Direction {
        SENT,
        RECEIVED
    }

    private ApiContracts() {}

    static Contract ofOpenApi(JsonNode document) {
        var api = new ApiContracts();
        document.path("servers")
                .forEach(server ->
                        api.contract.offer("The base path " + server.path("url").asText()));
        document.path("paths")
                .forEachEntry((path, item) -> item.forEachEntry((verb, operation) -> {
                    if (operation.has("responses")) {
                        String route = verb.toUpperCase(Locale.ROOT) + " " + path;
                        item.path("parameters").forEach(parameter -> api.addParameter(route, parameter));
                        api.addOperation(route, operation);
                    }
                }));
        return api.contract;
    }

    static Contract ofAsyncApi(JsonNode document) {
        var api = new ApiContracts();
        List<JsonNode> written = document.path("operations")
                .valueStream()
                .filter(operation -> operation.path("action").asText().equals("send"))
                .map(operation -> operation.at("/channel/address"))
                .toList();
        for (JsonNode channel : document.path("channels")) {
            String topic = channel.path("address").asText();
            Direction direction = written.contains(channel.path("address")) ? Direction.RECEIVED : Direction.SENT;
            api.contract.offer(topic);
            for (JsonNode message : channel.path("messages")) {
                String event = topic + " " + message.path("name").asText();
                api.addSchema(event + " data", message.path("payload"), direction);
                message.path("traits")
                        .forEach(trait -> api.addSchema(event + " headers", trait.path("headers"), direction));
            }
        }
        return api.contract;
    }

    private void addOperation(String route, JsonNode operation) {
        contract.promise(route, "is called " + operation.path("operationId").asText());
        if (!operation.path("security").isEmpty()
                && operation.get("security").valueStream().noneMatch(JsonNode::isEmpty)) {
            contract.demand(route, "a token");
        }
        if (operation.at("/requestBody/required").asBoolean()) {
            contract.demand(route, "a body");
        }
        operation.path("parameters").forEach(parameter -> addParameter(route, parameter));
        addContent(route + " request", operation.path("requestBody"), Direction.SENT);
        operation.get("responses").forEachEntry((status, reply) -> {
            contract.offer(route + " " + status);
            reply.path("headers")
                    .forEachEntry((name, header) -> contract.promise(route + " " + status, "header " + name));
            addContent(route + " " + status, reply, Direction.RECEIVED);
        });
    }

    private void addParameter(String route, JsonNode parameter) {
        String name = parameter.path("in").asText() + " parameter "
                + parameter.path("name").asText();
        if (parameter.path("required").asBoolean()) {
            contract.demand(route, name);
        }
        addSchema(route + " " + name, parameter.path("schema"), Direction.SENT);
    }

    private void addContent(String subject, JsonNode body, Direction direction) {
        body.path("content")
                .forEachEntry((type, content) -> addSchema(subject + " " + type, content.path("schema"), direction));
    }

    private void addSchema(String subject, JsonNode schema, Direction direction) {
        contract.offer(subject);
        Stream.of("default", "format")
                .filter(schema::has)
                .forEach(word -> contract.promise(subject, word + " " + schema.get(word)));
        Stream.concat(oneOrMany(schema.path("enum")), oneOrMany(schema.path("const")))
                .forEach(value -> contract.promise(subject, "may be " + value));
        if (direction == Direction.SENT) {
            addRulesForSenders(subject, schema);
        } else {
            addRulesForReceivers(subject, schema);
        }
        schema.path("properties")
                .forEachEntry((name, property) -> addSchema(subject + " /" + name, property, direction));
        Stream.of("items", "additionalProperties")
                .filter(word -> schema.path(word).isObject())
                .forEach(word -> addSchema(subject + " /*", schema.get(word), direction));
        schema.path("patternProperties").forEach(values -> addSchema(subject + " /*", values, direction));
        Stream.of("oneOf", "anyOf", "allOf")
                .flatMap(word -> schema.path(word).valueStream())
                .forEach(part -> addSchema(subject, part, direction));
    }

    private void addRulesForSenders(String subject, JsonNode schema) {
        oneOrMany(schema.path("type")).forEach(type -> contract.promise(subject, "accepts " + type));
        schema.path("required").forEach(name -> contract.demand(subject, "the field " + name.asText()));
        if (schema.has("enum") || schema.has("const")) {
            contract.demand(subject, "a listed value");
        }
        LIMITS.forEach((word, rule) -> {
            if (schema.has(word)) {
                contract.demand(subject, rule.formatted(schema.get(word).asText()));
            }
        });
    }

    private void addRulesForReceivers(String subject, JsonNode schema) {
        oneOrMany(schema.path("type")).forEach(type -> {
            contract.promise(subject, "a stated type");
            contract.demand(subject, "a reader of " + type);
        });
        schema.path("required").forEach(name -> contract.promise(subject, "always has " + name.asText()));
    }

    private static Stream<String> oneOrMany(JsonNode node) {
        return (node.isValueNode() ? Stream.of(node) : node.valueStream()).map(JsonNode::asText);
    }
}
