package org.foragewatch.formats.nativetables;

import java.util.List;
import java.util.regex.Pattern;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.formats.text.Row;
import org.foragewatch.formats.text.Table;

/** Notices rows that are a total of others, which the option {@code combine} would count twice. */
final class TotalRows {

    private static final Pattern TOTAL = Pattern.compile(
            "(?:grand |sub-?)?totals?|sum|all(?: \\w+)?|combined|annual|mean|average", Pattern.CASE_INSENSITIVE);

    private final FileLog log;
    private final List<Column> columns;

    /** A column that tells a year's rows apart, such as that of fleets. */
    private static final class Column {
        private final int index;
        private boolean hasParts;
        private int totalRow;
        private boolean warned;

        Column(int index) {
            this.index = index;
        }
    }

    /** Watches the columns that the reader has not asked for. */
    TotalRows(Table table, Intake intake) {
        log = intake.log();
        columns = table.header()
                .named()
                .filter(column -> intake.options().combine() != null && !table.isUsed(column))
                .mapToObj(Column::new)
                .toList();
    }

    void check(Row row) {
        for (Column column : columns) {
            String cell = column.warned ? "" : row.text(column.index);
            if (cell.isEmpty()) {
                continue;
            }
            if (!Character.isLetter(cell.charAt(0)) || !TOTAL.matcher(cell).matches()) {
                column.hasParts = true;
            } else if (column.totalRow == 0) {
                column.totalRow = row.line();
            }
            if (column.hasParts && column.totalRow > 0) {
                column.warned = true;
                log.warn(
                        "total-row",
                        "",
                        null,
                        List.of(),
                        "By its %s, row %d of %s is a total or a mean of other rows, and was combined with them. Remove such rows."
                                .formatted(row.heading(column.index), column.totalRow, log.name()));
            }
        }
    }
}
