package org.foragewatch.system.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.foragewatch.system.RunningSystem;

/** An OpenAPI or AsyncAPI document, with every reference replaced by what it points to. */
public record ApiDocument(JsonNode root) {

    private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

    public static ApiDocument read(String file) {
        Path path = RunningSystem.CHECKOUT.resolve(file);
        JsonNode document = yaml(path);
        return new ApiDocument(resolved(document, document, path));
    }

    public static void assertFits(JsonNode value, JsonNode schema, String what) {
        assertThat(schema.isObject()).as("%s has a schema", what).isTrue();
        assertThat(SCHEMAS.getSchema(schema).validate(value)).as(what).isEmpty();
    }

    private static JsonNode resolved(JsonNode node, JsonNode document, Path file) {
        if (node.has("$ref")) {
            String[] target = node.get("$ref").asText().split("#");
            Path other = target[0].isEmpty() ? file : file.resolveSibling(target[0]);
            JsonNode holder = target[0].isEmpty() ? document : yaml(other);
            return resolved(holder.requiredAt(target[1]), holder, other);
        }
        if (node instanceof ArrayNode array) {
            ArrayNode copy = array.arrayNode();
            array.forEach(item -> copy.add(resolved(item, document, file)));
            return copy;
        }
        if (node instanceof ObjectNode object) {
            ObjectNode copy = object.objectNode();
            object.forEachEntry((name, value) -> copy.set(name, resolved(value, document, file)));
            // The documents leave room for new fields; here, a field that they omit is a fault.
            if (copy.has("properties") && !copy.has("additionalProperties")) {
                copy.put("additionalProperties", false);
            }
            return copy;
        }
        return node;
    }

    private static JsonNode yaml(Path file) {
        try {
            return new YAMLMapper().readTree(file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
