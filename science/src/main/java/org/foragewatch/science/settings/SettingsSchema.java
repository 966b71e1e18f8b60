package org.foragewatch.science.settings;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.settings.InvalidSettingsException.Fault;
import org.jspecify.annotations.Nullable;

/** Turns flat JSON into a settings record and back, by the record's {@link Setting} marks. */
public final class SettingsSchema<S extends Record> {

    // Reflection on a record is slow, and every revision binds every kind's settings.
    private static final Map<Class<?>, SettingsSchema<?>> KNOWN = new ConcurrentHashMap<>();

    private final Class<S> type;
    private final List<Component> components;
    private final Class<?>[] types;
    private final List<String> names;

    private SettingsSchema(Class<S> type) {
        this.type = type;
        RecordComponent[] declared = type.getRecordComponents();
        this.types = Arrays.stream(declared).map(RecordComponent::getType).toArray(Class<?>[]::new);
        this.components =
                Arrays.stream(declared).map(SettingsSchema::componentOf).toList();
        this.names = fields().map(SettingField::name).toList();
    }

    @SuppressWarnings("unchecked") // Each schema is kept under its own type.
    public static <S extends Record> SettingsSchema<S> of(Class<S> type) {
        return (SettingsSchema<S>) KNOWN.computeIfAbsent(type, unused -> new SettingsSchema<>(type));
    }

    public S defaults() {
        return bind(List.of());
    }

    /** The defaults, overridden by one JSON object. */
    public S parse(String json) {
        return bind(List.of(Json.read(json, ObjectNode.class)));
    }

    /**
     * The defaults, overridden by each layer in turn.
     *
     * @throws InvalidSettingsException with every fault that can be told apart
     */
    public S bind(List<ObjectNode> layers) {

        List<Fault> faults = new ArrayList<>();
        layers.stream()
                .flatMap(ObjectNode::propertyStream)
                .map(Map.Entry::getKey)
                .distinct()
                .filter(name -> !names.contains(name))
                .forEach(name -> faults.add(new Fault(name, "is not a setting; use " + String.join(", ", names))));
        return construct(layers, faults);
    }

    private S construct(List<ObjectNode> layers, List<Fault> faults) {
        Object[] values = new Object[components.size()];
        for (int i = 0; i < values.length; i++) {
            try {
                values[i] = components.get(i).read(layers);
            } catch (InvalidSettingsException e) {
                faults.addAll(e.faults());
            }
        }
        if (!faults.isEmpty()) {
            throw new InvalidSettingsException(faults);
        }
        try {
            return type.getConstructor(types).newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof InvalidSettingsException broken ? broken : new IllegalStateException(e);
        }
    }

    /** Every effective value, flat. */
    public ObjectNode flatten(S settings) {
        return flatten((ObjectNode) Json.MAPPER.valueToTree(settings));
    }

    private ObjectNode flatten(ObjectNode nested) {
        ObjectNode flat = Json.object();
        components.forEach(component -> flat.setAll(component.flatten(nested)));
        return flat;
    }

    public List<String> names() {
        return names;
    }

    public List<SettingDescription> describe() {
        return fields().map(SettingField::describe).toList();
    }

    private Stream<SettingField> fields() {
        return components.stream().flatMap(Component::fields);
    }

    private static Component componentOf(RecordComponent declared) {
        return declared.isAnnotationPresent(Setting.class)
                ? new Own(new SettingField(declared))
                : new Included(
                        Json.name(declared.getName()),
                        new SettingsSchema<>(declared.getType().asSubclass(Record.class)));
    }

    /** A record's component: a setting of its own, or a record whose settings are included. */
    private interface Component {
        Stream<SettingField> fields();

        @Nullable
        Object read(List<ObjectNode> layers);

        /** Its share of the record's JSON, flat. */
        ObjectNode flatten(ObjectNode record);
    }

    private record Own(SettingField field) implements Component {
        @Override
        public Stream<SettingField> fields() {
            return Stream.of(field);
        }

        @Override
        public @Nullable Object read(List<ObjectNode> layers) {
            return field.read(layers);
        }

        @Override
        public ObjectNode flatten(ObjectNode record) {
            return Json.object().set(field.name(), record.get(field.name()));
        }
    }

    private record Included(String name, SettingsSchema<?> schema) implements Component {
        @Override
        public Stream<SettingField> fields() {
            return schema.fields();
        }

        @Override
        public Object read(List<ObjectNode> layers) {
            return schema.construct(layers, new ArrayList<>());
        }

        @Override
        public ObjectNode flatten(ObjectNode record) {
            return schema.flatten((ObjectNode) record.get(name));
        }
    }
}
