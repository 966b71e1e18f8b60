package org.foragewatch.science.pins;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.analysis.Table;
import org.foragewatch.science.settings.SettingDescription;
import org.foragewatch.science.settings.SettingsSchema;

/** What a user's script relies on in a kind: its settings, and its tables' columns with their types or codes. */
final class KindContract {
    /** Each limit of a setting, and the direction in which moving it refuses more. */
    private static final Map<String, Integer> LIMITS = Map.of("min", 1, "above", 1, "max", -1, "below", -1);

    private KindContract() {}

    static ObjectNode of(Class<? extends Record> settings, List<Table<?>> tables) {
        ObjectNode contract = Json.object();
        ObjectNode described = contract.putObject("settings");
        SettingsSchema.of(settings).describe().forEach(setting -> described.set(setting.name(), describe(setting)));
        ObjectNode columns = contract.putObject("tables");
        tables.forEach(table -> columns.set(table.name(), columnsOf(Json.MAPPER.constructType(table.rowType()))));
        return Json.read(Json.write(contract), ObjectNode.class);
    }

    /** What the released contract promises and the current one does not. */
    static List<String> breaks(JsonNode released, JsonNode current) {
        Stream<String> settings = released.get("settings")
                .propertyStream()
                .flatMap(setting -> settingBreaks(
                        "settings." + setting.getKey(),
                        setting.getValue(),
                        current.path("settings").path(setting.getKey())));
        return Stream.concat(settings, lost("tables", released.get("tables"), current.path("tables")))
                .toList();
    }

    private static Stream<String> settingBreaks(String path, JsonNode released, JsonNode current) {
        if (current.isMissingNode()) {
            return Stream.of(path + " is gone");
        }
        Stream<String> tightened = LIMITS.keySet().stream()
                .filter(limit -> current.has(limit) && isTighter(limit, released, current))
                .map(limit ->
                        "%s.%s of %s refuses values that were allowed".formatted(path, limit, current.get(limit)));
        ObjectNode unlimited = released.<ObjectNode>deepCopy().without(LIMITS.keySet());
        return Stream.concat(tightened, lost(path, unlimited, current));
    }

    private static boolean isTighter(String limit, JsonNode released, JsonNode current) {
        return !released.has(limit)
                || LIMITS.get(limit)
                                * (current.get(limit).asDouble()
                                        - released.get(limit).asDouble())
                        > 0;
    }

    /** An object may gain members, and a list of choices or codes may gain items. A default list may not. */
    private static Stream<String> lost(String path, JsonNode released, JsonNode current) {
        if (current.isMissingNode()) {
            return Stream.of(path + " is gone");
        }
        if (released.isObject() && current.isObject()) {
            return released.propertyStream()
                    .flatMap(member ->
                            lost(path + "." + member.getKey(), member.getValue(), current.path(member.getKey())));
        }
        if (released.asText().equals("text") && current.isArray() && path.startsWith("tables.")) {
            // Codes are text too.
            return Stream.empty();
        }
        if (released.isArray() && current.isArray() && !path.contains(".default")) {
            return released.valueStream()
                    .filter(code -> current.valueStream().noneMatch(code::equals))
                    .map(code -> path + " has lost " + code);
        }
        return released.equals(KindContract::compareValues, current)
                ? Stream.empty()
                : Stream.of("%s was %s and is %s".formatted(path, released, current));
    }

    private static int compareValues(JsonNode one, JsonNode other) {
        if (one.isNumber() && other.isNumber()) {
            return one.decimalValue().compareTo(other.decimalValue());
        }
        return one.equals(other) ? 0 : 1;
    }

    private static ObjectNode describe(SettingDescription setting) {
        ObjectNode json = Json.object().put("type", setting.type()).put("shape", setting.shape());
        json.set("default", setting.initial());
        if (!setting.choices().isEmpty()) {
            json.set("choices", Json.MAPPER.valueToTree(setting.choices()));
        }
        json.put("min", setting.min()).put("above", setting.above());
        json.put("max", setting.max()).put("below", setting.below());
        return json.removeIf(value -> value.isDouble() && Double.isInfinite(value.doubleValue()));
    }

    private static ObjectNode columnsOf(JavaType row) {
        ObjectNode columns = Json.object();
        for (BeanPropertyDefinition property :
                Json.MAPPER.getSerializationConfig().introspect(row).findProperties()) {
            if (property.getAccessor().hasAnnotation(JsonUnwrapped.class)) {
                columns.setAll(columnsOf(property.getPrimaryType()));
            } else {
                columns.set(property.getName(), typeOf(property.getRawPrimaryType()));
            }
        }
        return columns;
    }

    private static JsonNode typeOf(Class<?> type) {
        if (type.isEnum()) {
            return Json.MAPPER.valueToTree(type.getEnumConstants());
        }
        return TextNode.valueOf(
                switch (type.getSimpleName()) {
                    case "int", "Integer", "long", "Long" -> "integer";
                    case "double", "Double" -> "number";
                    case "boolean", "Boolean" -> "boolean";
                    case "String" -> "text";
                    default -> type.getSimpleName();
                });
    }
}
