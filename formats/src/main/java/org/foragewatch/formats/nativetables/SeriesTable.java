package org.foragewatch.formats.nativetables;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.Options;
import org.foragewatch.formats.intake.TableFormat;
import org.foragewatch.formats.text.Row;
import org.foragewatch.formats.text.Table;
import org.foragewatch.formats.text.Years;
import org.foragewatch.science.data.Metric;
import org.jspecify.annotations.Nullable;

/** The native series table: a row for each stock, year and metric. */
final class SeriesTable implements TableFormat {

    /** What an unquoted 1,234 leaves in the next column. */
    private static final Pattern STRAY_DIGITS = Pattern.compile("(?!10*$)[\\d.]+");

    @Override
    public String name() {
        return "native/series";
    }

    @Override
    public List<String> required(Options options) {
        List<String> required = new ArrayList<>(List.of("stock", "year", "metric", valueColumn(options)));
        if (!options.stock().isEmpty()) {
            required.remove("stock");
        }
        if (options.metric() != null) {
            required.remove("metric");
        }
        return required;
    }

    @Override
    public void read(Table table, Intake intake) {
        Options options = intake.options();
        int stock = table.column("stock");
        int year = table.column("year");
        int metric = table.column("metric");
        int value = table.column(valueColumn(options));
        int unit = table.column("unit|units");
        int assessed = table.column("assessment_year");
        table.forEachRow(row -> {
            if (row.endsBefore(value)) {
                row.error(value, "The row ends before this column. Leave the cell empty for a missing year");
                return;
            }
            String id = stock(row, stock, options);
            int when = row.year(year);
            Metric what = metric(row, metric, options);
            double number = row.number(value);
            Integer assessmentYear = row.optionalYear(assessed);
            String unitText = row.text(unit);
            if (STRAY_DIGITS.matcher(unitText).matches()) {
                row.refuse(unit, "is not a unit. A number that holds the delimiter needs quotation marks");
            } else if (row.isMissing(value)) {
                intake.log().skipped("rows with an empty or NA value", "they are missing years");
            } else if (what != null) {
                intake.series(id, what, unitText, assessmentYear, row.heading(value))
                        .add(row.isSound() ? when : Years.NONE, number, row.line());
            }
        });
    }

    static String stock(Row row, int column, Options options) {
        return row.isMissing(column) && !options.stock().isEmpty() ? options.stock() : row.requiredText(column);
    }

    static @Nullable Metric metric(Row row, int column, Options options) {
        return row.isMissing(column) && options.metric() != null ? options.metric() : row.choice(column, Metric.class);
    }

    private static String valueColumn(Options options) {
        return options.column().isEmpty() ? "value" : options.column() + "|value";
    }
}
