package org.foragewatch.science.description;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.analysis.Table;
import org.jspecify.annotations.Nullable;

/**
 * One column of a finding's table; see {@link Column}.
 *
 * @param nullable whether a cell can be blank, as that of any fractional number can
 * @param codes empty unless it holds codes
 */
public record ColumnDescription(
        String name,
        String title,
        String unit,
        String about,
        Type type,
        boolean nullable,
        Column.As as,
        List<Code> codes) {

    /** What a cell holds, by the names of JSON Schema. */
    public enum Type {
        INTEGER,
        NUMBER,
        BOOLEAN,
        STRING
    }

    /** The columns of a row record, in the order of {@link Table#columns}. */
    static List<ColumnDescription> allOf(Class<? extends Record> rowType) {
        List<String> names = new Table<>("", rowType, List.of()).columns();
        List<Leaf> leaves = leavesOf(rowType, false).toList();
        return names.stream()
                .map(name -> leaves.stream()
                        .filter(leaf -> leaf.name().equals(name))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException(
                                "The column %s is no component of %s".formatted(name, rowType.getName())))
                        .described())
                .toList();
    }

    /** The title with its unit, for a heading or an axis. */
    @JsonProperty
    public String heading() {
        String shown = as == Column.As.POINTS ? "percentage points" : as == Column.As.PERCENT ? "" : unit;
        return shown.isEmpty() ? title : "%s (%s)".formatted(title, shown);
    }

    /** What people call a value; a text that is no code stands for itself. */
    public String words(String value) {
        return codes.stream()
                .filter(code -> code.code().equals(value))
                .map(Code::words)
                .findFirst()
                .orElse(value);
    }

    ColumnDescription withCodes(List<Code> named) {
        return new ColumnDescription(name, title, unit, about, type, nullable, as, named);
    }

    private static Stream<Leaf> leavesOf(Class<?> record, boolean inNullableGroup) {
        return Arrays.stream(record.getRecordComponents()).flatMap(component -> {
            boolean nullable = inNullableGroup || component.getAnnotatedType().isAnnotationPresent(Nullable.class);
            return component.getAccessor().isAnnotationPresent(JsonUnwrapped.class)
                    ? leavesOf(component.getType(), nullable)
                    : Stream.of(new Leaf(component, nullable));
        });
    }

    private record Leaf(RecordComponent component, boolean nullable) {

        String name() {
            JsonProperty renamed = component.getAccessor().getAnnotation(JsonProperty.class);
            return renamed == null ? Json.name(component.getName()) : renamed.value();
        }

        ColumnDescription described() {
            Column column = component.getAnnotation(Column.class);
            if (column == null) {
                throw new IllegalArgumentException("%s.%s needs a @Column that says what it means"
                        .formatted(component.getDeclaringRecord().getName(), component.getName()));
            }
            return new ColumnDescription(
                    name(),
                    column.title(),
                    column.unit(),
                    column.about(),
                    type(),
                    nullable || type() == Type.NUMBER,
                    column.as(),
                    codes());
        }

        private Type type() {
            Class<?> type = component.getType();
            if (Set.of(int.class, long.class, Integer.class, Long.class).contains(type)) {
                return Type.INTEGER;
            }
            if (type == double.class || type == Double.class) {
                return Type.NUMBER;
            }
            return type == boolean.class || type == Boolean.class ? Type.BOOLEAN : Type.STRING;
        }

        /** An enum's constants read as their names, until the kind gives better words. */
        private List<Code> codes() {
            return Stream.ofNullable(component.getType().getEnumConstants())
                    .flatMap(Arrays::stream)
                    .map(constant -> Json.MAPPER.valueToTree(constant).asText())
                    .map(code -> Code.of(
                            code,
                            Character.toUpperCase(code.charAt(0))
                                    + code.substring(1).replaceAll("[_-]", " ")))
                    .toList();
        }
    }
}
