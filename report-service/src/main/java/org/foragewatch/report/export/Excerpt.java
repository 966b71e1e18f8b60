package org.foragewatch.report.export;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.foragewatch.events.Finding;

/** As much of a table as a page can hold. */
record Excerpt(String title, String source, List<Cell> headings, List<List<Cell>> rows, int total) {

    static final int MOST_ROWS = 50;

    /** Text, to be set flush right if its column holds numbers. */
    record Cell(String text, boolean numeric) {}

    static Excerpt of(Outline.Listing listing, Finding finding, Wording wording) {
        Selection.Selected selected = listing.rows().from(finding);
        List<ObjectNode> shown = selected.rows().stream().limit(MOST_ROWS).toList();
        Set<String> columns = listing.columns().keySet();
        Set<String> numeric = columns.stream()
                .filter(column ->
                        shown.stream().anyMatch(row -> row.path(column).isNumber()))
                .collect(Collectors.toSet());
        return new Excerpt(
                listing.title(),
                selected.source(),
                listing.columns().entrySet().stream()
                        .map(column -> new Cell(column.getValue(), numeric.contains(column.getKey())))
                        .toList(),
                shown.stream()
                        .map(row -> columns.stream()
                                .map(column -> new Cell(wording.cell(row, column), numeric.contains(column)))
                                .toList())
                        .toList(),
                selected.rows().size());
    }
}
