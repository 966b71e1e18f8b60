package org.foragewatch.science.description;

import java.util.List;

/**
 * A table for people: some columns of some rows.
 *
 * @param id names its download, and its state in a page's address
 * @param caption may be empty
 */
public record Listing(String id, String title, String caption, RowQuery rows, List<String> columns) {

    public static Listing of(String id, String title, RowQuery rows, String... columns) {
        return new Listing(id, title, "", rows, List.of(columns));
    }

    public Listing captioned(String text) {
        return new Listing(id, title, text, rows, columns);
    }
}
