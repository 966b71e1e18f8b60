package org.foragewatch.science.analysis;

import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import java.util.List;

/** A table of a result. Its columns are the components of a flat record; null and NaN are blank cells. */
public record Table<R extends Record>(String name, Class<R> rowType, List<R> rows) {

    public List<String> columns() {
        return Json.MAPPER
                .getSerializationConfig()
                .introspect(Json.MAPPER.constructType(rowType))
                .findProperties()
                .stream()
                .map(BeanPropertyDefinition::getName)
                .toList();
    }
}
