package org.foragewatch.report.export;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.Predicate;
import org.foragewatch.events.Finding;
import org.foragewatch.science.description.ColumnDescription;
import org.foragewatch.science.description.Description;
import org.foragewatch.science.description.Listing;
import org.foragewatch.science.description.TableDescription;

/** As much of a listing as a page can hold. */
record Excerpt(String title, String caption, String source, List<Cell> headings, List<List<Cell>> rows, int total) {

    static final int MOST_ROWS = 50;

    /** Text, to be set flush right if its column holds numbers. */
    record Cell(String text, boolean numeric) {}

    /** None if the finding has no such rows. */
    static List<Excerpt> of(Listing listing, Description kind, Finding finding, Wording wording) {
        return of(listing, kind, finding, row -> true, wording);
    }

    static List<Excerpt> of(
            Listing listing, Description kind, Finding finding, Predicate<JsonNode> keep, Wording wording) {
        TableDescription table = kind.table(listing.rows().table());
        List<ColumnDescription> columns =
                listing.columns().stream().map(table::column).toList();
        return Selection.of(
                        listing.rows(), Selection.rowsOf(finding, table.name()).filter(keep), table, wording)
                .stream()
                .filter(selection -> !selection.rows().isEmpty())
                .map(selection -> new Excerpt(
                        selection.heading(listing.title()),
                        listing.caption(),
                        selection.source(finding, table),
                        columns.stream()
                                .map(column -> cell(column, column.heading()))
                                .toList(),
                        selection.rows().stream()
                                .limit(MOST_ROWS)
                                .map(row -> columns.stream()
                                        .map(column -> cell(column, wording.cell(column, row.path(column.name()))))
                                        .toList())
                                .toList(),
                        selection.rows().size()))
                .toList();
    }

    private static Cell cell(ColumnDescription column, String text) {
        return new Cell(
                text,
                column.type() == ColumnDescription.Type.NUMBER || column.type() == ColumnDescription.Type.INTEGER);
    }
}
