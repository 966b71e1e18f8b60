package org.foragewatch.science.analysis;

import java.util.List;

/**
 * What an analysis found.
 *
 * @param headline one sentence that a manager can read
 * @param notes limits of the result, and why a number is missing
 * @param conclusions what is compared between revisions
 */
public record Result(String headline, List<Table<?>> tables, List<String> notes, List<Conclusion> conclusions) {

    /** The rows of the table of that name. */
    public <R extends Record> List<R> rows(String name, Class<R> type) {
        return tables.stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No table " + name))
                .rows()
                .stream()
                .map(type::cast)
                .toList();
    }
}
