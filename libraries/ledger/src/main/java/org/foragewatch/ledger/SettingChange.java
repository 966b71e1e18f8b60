package org.foragewatch.ledger;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One setting that a revision changed.
 *
 * @param name such as {@code lag}, or {@code power.iterations} for a kind's
 * @param before JSON's null if it was not set, and so had its default
 */
public record SettingChange(String name, JsonNode before, JsonNode after) {

    public static List<SettingChange> between(ObjectNode before, ObjectNode after) {
        return between("", before, after).toList();
    }

    private static Stream<SettingChange> between(String name, JsonNode before, JsonNode after) {
        if (!holdsSettings(before) || !holdsSettings(after)) {
            return isSame(before, after)
                    ? Stream.empty()
                    : Stream.of(new SettingChange(name, orNull(before), orNull(after)));
        }
        return Stream.concat(before.propertyStream(), after.propertyStream())
                .map(Map.Entry::getKey)
                .distinct()
                .sorted()
                .flatMap(key -> between(name.isEmpty() ? key : name + "." + key, before.path(key), after.path(key)));
    }

    private static boolean holdsSettings(JsonNode value) {
        return value.isObject() || value.isMissingNode() || value.isNull();
    }

    private static boolean isSame(JsonNode one, JsonNode other) {
        return (one.isNumber() && other.isNumber()) ? one.asDouble() == other.asDouble() : one.equals(other);
    }

    private static JsonNode orNull(JsonNode value) {
        return value.isMissingNode() ? NullNode.getInstance() : value;
    }

    /** Such as "lag from 1 to its default". */
    public String inWords() {
        return "%s from %s to %s"
                .formatted(name, before.isNull() ? "its default" : before, after.isNull() ? "its default" : after);
    }
}
