package org.foragewatch.science.settings;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.settings.InvalidSettingsException.Fault;

/** Turns flat JSON into a settings record and back, by the record's {@link Setting} marks. */
public final class SettingsSchema<S extends Record> {

    private final Class<S> type;

    private SettingsSchema(Class<S> type) {
        this.type = type;
    }

    public static <S extends Record> SettingsSchema<S> of(Class<S> type) {
        return new SettingsSchema<>(type);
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
        List<String> known = names();
        List<Fault> faults = new ArrayList<>();
        layers.stream()
                .flatMap(ObjectNode::propertyStream)
                .map(Map.Entry::getKey)
                .distinct()
                .filter(name -> !known.contains(name))
                .forEach(name -> faults.add(new Fault(name, "is not a setting; use " + String.join(", ", known))));
        return construct(layers, faults);
    }

    private S construct(List<ObjectNode> layers, List<Fault> faults) {
        RecordComponent[] components = type.getRecordComponents();
        Object[] values = new Object[components.length];
        for (int i = 0; i < components.length; i++) {
            try {
                values[i] = isIncluded(components[i])
                        ? included(components[i]).construct(layers, new ArrayList<>())
                        : new SettingField(components[i]).read(layers);
            } catch (InvalidSettingsException e) {
                faults.addAll(e.faults());
            }
        }
        if (!faults.isEmpty()) {
            throw new InvalidSettingsException(faults);
        }
        try {
            return type.getConstructor(Arrays.stream(components)
                            .map(RecordComponent::getType)
                            .toArray(Class<?>[]::new))
                    .newInstance(values);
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
        for (RecordComponent component : type.getRecordComponents()) {
            String name = Json.name(component.getName());
            if (isIncluded(component)) {
                flat.setAll(included(component).flatten((ObjectNode) nested.get(name)));
            } else {
                flat.set(name, nested.get(name));
            }
        }
        return flat;
    }

    public List<String> names() {
        return fields().map(SettingField::name).toList();
    }

    public List<SettingDescription> describe() {
        return fields().map(SettingField::describe).toList();
    }

    private Stream<SettingField> fields() {
        return Arrays.stream(type.getRecordComponents())
                .flatMap(component ->
                        isIncluded(component) ? included(component).fields() : Stream.of(new SettingField(component)));
    }

    private static boolean isIncluded(RecordComponent component) {
        return !component.isAnnotationPresent(Setting.class);
    }

    private static SettingsSchema<?> included(RecordComponent component) {
        return of(component.getType().asSubclass(Record.class));
    }
}
