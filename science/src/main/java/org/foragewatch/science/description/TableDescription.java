package org.foragewatch.science.description;

import java.util.List;
import java.util.Optional;

/**
 * One table that a kind can give.
 *
 * @param row what a row stands for, to follow "A row for each"
 */
public record TableDescription(String name, String title, String row, List<ColumnDescription> columns) {

    public Optional<ColumnDescription> find(String column) {
        return columns.stream().filter(each -> each.name().equals(column)).findFirst();
    }

    /**
     * The column of that name.
     *
     * @throws IllegalArgumentException if the table has no such column
     */
    public ColumnDescription column(String column) {
        return find(column)
                .orElseThrow(
                        () -> new IllegalArgumentException("The table %s has no column %s".formatted(name, column)));
    }
}
