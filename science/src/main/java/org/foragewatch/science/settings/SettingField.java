package org.foragewatch.science.settings;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.StreamSupport;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.settings.InvalidSettingsException.Fault;
import org.jspecify.annotations.Nullable;

/** One setting of a record: reads a JSON value into its type, strictly. */
final class SettingField {

    private final String name;
    private final Setting declared;
    private final JavaType type;
    private final JsonNode initial;

    SettingField(RecordComponent component) {
        name = Json.name(component.getName());
        declared = component.getAnnotation(Setting.class);
        type = Json.MAPPER.constructType(component.getGenericType());
        initial = Json.read(declared.initial(), JsonNode.class);
    }

    String name() {
        return name;
    }

    /** The value that the layers give this setting; later layers win. */
    @Nullable
    Object read(List<ObjectNode> layers) {
        JsonNode value = initial;
        for (ObjectNode layer : layers) {
            JsonNode given = layer.get(name);
            if (declared.byEntry() && given instanceof ObjectNode entries && value instanceof ObjectNode earlier) {
                value = earlier.deepCopy().setAll(entries);
            } else if (given != null) {
                value = given.isNull() ? initial : given;
            }
        }
        return value.isNull() ? null : convert(name, value, type);
    }

    private Object convert(String path, JsonNode value, JavaType target) {
        if (target.isCollectionLikeType()) {
            // One value stands for a list of one, so that `--set thetas=0.5` works.
            Iterable<JsonNode> items = value.isArray() ? value : List.of(value);
            return StreamSupport.stream(items.spliterator(), false)
                    .map(item -> convert(path, item, target.getContentType()))
                    .toList();
        }
        if (target.isMapLikeType()) {
            require(value.isObject(), path, "an object", value);
            Map<String, Object> entries = new LinkedHashMap<>();
            value.properties()
                    .forEach(entry -> entries.put(
                            entry.getKey(),
                            convert(path + "." + entry.getKey(), entry.getValue(), target.getContentType())));
            return Collections.unmodifiableMap(entries);
        }
        if (target.isRecordType()) {
            require(value.isObject(), path, "an object", value);
            try {
                return SettingsSchema.of(target.getRawClass().asSubclass(Record.class))
                        .bind(List.of((ObjectNode) value));
            } catch (InvalidSettingsException e) {
                throw new InvalidSettingsException(e.faults().stream()
                        .map(fault -> new Fault(path + "." + fault.setting(), fault.rule()))
                        .toList());
            }
        }
        return scalar(path, value, target);
    }

    private Object scalar(String path, JsonNode value, JavaType target) {
        if (target.isEnumType()) {
            List<String> choices = choices(target);
            int index = choices.indexOf(Stock.key(value.asText()));
            require(index >= 0, path, "one of " + String.join(", ", choices), value);
            return target.getRawClass().getEnumConstants()[index];
        }
        switch (typeName(target)) {
            case "text" -> require(value.isTextual() || value.isIntegralNumber(), path, "text", value);
            case "boolean" -> require(value.isBoolean(), path, "true or false", value);
            case "integer" -> {
                boolean wide = target.hasRawClass(long.class) || target.hasRawClass(Long.class);
                require(value.canConvertToExactIntegral(), path, "a whole number", value);
                requireInRange(path, value);
                require(wide ? value.canConvertToLong() : value.canConvertToInt(), path, "smaller", value);
            }
            default -> requireInRange(path, value);
        }
        return Json.MAPPER.convertValue(value, target);
    }

    private void requireInRange(String path, JsonNode value) {
        double number = value.doubleValue();
        require(value.isNumber() && Double.isFinite(number), path, "a finite number", value);
        requireBound(number >= declared.min(), path, "at least ", declared.min(), value);
        requireBound(number <= declared.max(), path, "at most ", declared.max(), value);
        requireBound(number > declared.above(), path, "above ", declared.above(), value);
        requireBound(number < declared.below(), path, "below ", declared.below(), value);
    }

    private static void requireBound(boolean holds, String path, String relation, double bound, JsonNode value) {
        if (!holds) {
            require(
                    false,
                    path,
                    relation + BigDecimal.valueOf(bound).stripTrailingZeros().toPlainString(),
                    value);
        }
    }

    private static void require(boolean holds, String path, String expected, JsonNode value) {
        if (!holds) {
            throw new InvalidSettingsException(List.of(new Fault(path, "must be " + expected + ", not " + value)));
        }
    }

    SettingDescription describe() {
        JavaType element = type.isContainerType() ? type.getContentType() : type;
        String shape = type.isCollectionLikeType() ? "list" : type.isMapLikeType() ? "map" : "single";
        return new SettingDescription(
                name,
                declared.about(),
                typeName(element),
                shape,
                initial.deepCopy(),
                element.isEnumType() ? choices(element) : List.of(),
                declared.min(),
                declared.max(),
                declared.above(),
                declared.below());
    }

    private static String typeName(JavaType type) {
        if (type.isEnumType()) {
            return "choice";
        }
        return switch (type.getRawClass().getSimpleName()) {
            case "int", "Integer", "long", "Long" -> "integer";
            case "double", "Double" -> "number";
            case "boolean", "Boolean" -> "boolean";
            case "String" -> "text";
            default -> "object";
        };
    }

    private static List<String> choices(JavaType type) {
        return Arrays.stream(type.getRawClass().getEnumConstants())
                .map(constant -> Json.MAPPER.valueToTree(constant).asText())
                .toList();
    }
}
