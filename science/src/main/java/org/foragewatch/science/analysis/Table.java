package org.foragewatch.science.analysis;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JavaType;
import java.util.List;
import java.util.stream.Stream;

/**
 * A table of a result. Its columns are the components of a record; null and NaN are blank cells. A component marked
 * {@link JsonUnwrapped} stands for all of its own, so that several tables can share a group of columns.
 */
public record Table<R extends Record>(String name, Class<R> rowType, List<R> rows) {

    private static final ClassValue<List<String>> COLUMNS = new ClassValue<>() {
        @Override
        protected List<String> computeValue(Class<?> type) {
            return columnsOf(Json.MAPPER.constructType(type)).toList();
        }
    };

    public List<String> columns() {
        return COLUMNS.get(rowType);
    }

    private static Stream<String> columnsOf(JavaType type) {
        return Json.MAPPER.getSerializationConfig().introspect(type).findProperties().stream()
                .flatMap(property -> property.getAccessor().hasAnnotation(JsonUnwrapped.class)
                        ? columnsOf(property.getPrimaryType())
                        : Stream.of(property.getName()));
    }
}
