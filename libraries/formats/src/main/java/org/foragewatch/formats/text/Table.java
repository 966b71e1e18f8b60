package org.foragewatch.formats.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.log.FileLog;
import org.jspecify.annotations.Nullable;

/** The rows under a header, without the titles, comments and footnotes that people put around them. */
public final class Table {

    private static final int MAX_FOOTNOTES = 20;

    final Grid grid;
    final FileLog log;
    final NumberStyle numbers;
    private final Header header;
    private final BitSet used = new BitSet();
    private boolean extraCellsAllowed;

    /** @param decimal the mark that the user named, if any */
    public Table(Grid grid, Header header, @Nullable DecimalMark decimal, FileLog log) {
        this.grid = grid;
        this.header = header;
        this.log = log;
        numbers = new NumberStyle(grid, header, decimal, log);
    }

    public Header header() {
        return header;
    }

    /** Finds a column as {@link Header#find} does, and counts it as read. */
    public int column(String names) {
        int column = header.find(names);
        if (column != Header.ABSENT && header.isRepeated(column)) {
            throw new BadFileException(header.row(), header.name(column), "Two columns have this heading");
        }
        return use(column);
    }

    /** Counts a column as read. */
    public int use(int column) {
        if (column != Header.ABSENT) {
            header.parts(column).forEach(used::set);
        }
        return column;
    }

    public boolean isUsed(int column) {
        return header.parts(column).stream().allMatch(used::get);
    }

    public List<String> unusedColumns() {
        return header.named()
                .filter(column -> !isUsed(column))
                .mapToObj(header::name)
                .toList();
    }

    /** Lets rows be longer than the header, for a reader that knows which columns that shifts. */
    public void allowExtraCells() {
        extraCellsAllowed = true;
    }

    public void forEachRow(Consumer<Row> visitor) {
        header.above().forEach(line -> log.skipped("row " + line.number(), "above the header"));
        List<Line> footnotes = new ArrayList<>();
        int[] lastRow = {header.row()};
        header.scanBelow(grid, line -> {
            if (isComment(line)) {
                log.skipped("row " + line.number(), "comments");
            } else if (Arrays.equals(line.cells(), header.line().cells())) {
                log.skipped("row " + line.number(), "the header again");
            } else if (line.number() > lastRow[0] + 1 && footnotes.size() < MAX_FOOTNOTES && isProse(line)) {
                footnotes.add(line);
            } else {
                // Only what follows the last row is a footnote.
                footnotes.forEach(earlier -> visit(earlier, visitor));
                footnotes.clear();
                visit(line, visitor);
                lastRow[0] = line.number();
            }
        });
        footnotes.forEach(line -> log.skipped("row " + line.number(), "a note under the table"));
    }

    private void visit(Line line, Consumer<Row> visitor) {
        log.countRow();
        Row row = new Row(this, line);
        if (row.extraCells() > 0 && grid.isDelimited() && !extraCellsAllowed) {
            log.error(
                    line.number(),
                    null,
                    "The row has %d cells under %d headings. A value that holds the delimiter needs quotation marks"
                            .formatted(line.cells().length, header.width()));
        } else {
            visitor.accept(row);
        }
    }

    private static boolean isComment(Line line) {
        String first = line.cell(0);
        boolean marked = first.startsWith("#") || first.startsWith("```");
        return marked && (first.startsWith("##") || first.startsWith("# ") || line.filled() == 1);
    }

    private boolean isProse(Line line) {
        return line.filled() == 1
                && header.line().filled() > 1
                && String.join("", line.cells()).contains(" ");
    }
}
