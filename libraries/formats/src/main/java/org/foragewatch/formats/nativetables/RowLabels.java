package org.foragewatch.formats.nativetables;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.text.Choices;
import org.foragewatch.formats.text.Row;
import org.foragewatch.formats.text.Table;
import org.foragewatch.formats.text.Years;
import org.foragewatch.science.data.Metric;

/** The cells of a row that say which series its values belong to, or the options that stand in for them. */
final class RowLabels {

    /** What an unquoted 1,234 leaves in the next column. */
    private static final Pattern STRAY_DIGITS = Pattern.compile("(?!10*$)[\\d.]+");

    private final Intake intake;
    private final int stock;
    private final int metric;
    private final int unit;
    private final int assessed;
    private final Map<String, Optional<MetricHeading>> metrics = new HashMap<>();

    RowLabels(Table table, Intake intake, int stock, int metric) {
        this.intake = intake;
        this.stock = stock;
        this.metric = metric;
        unit = table.column("unit|units");
        assessed = table.column("assessment_year");
    }

    String stock(Row row) {
        String option = intake.options().stock();
        return row.isMissing(stock) && !option.isEmpty() ? option : row.requiredText(stock);
    }

    /** Empty after an error. */
    Optional<MetricHeading> metric(Row row) {
        Metric option = intake.options().metric();
        if (row.isMissing(metric) && option != null) {
            return Optional.of(new MetricHeading(option, ""));
        }
        Optional<MetricHeading> named = metrics.computeIfAbsent(row.text(metric), MetricHeading::of);
        if (named.isEmpty()) {
            row.refuse(metric, "is not one of " + Choices.list(Metric.class));
        }
        return named;
    }

    /** Adds the value in one column of the row to its series. */
    void add(Row row, int column, String id, Optional<MetricHeading> what, int year) {
        double value = row.number(column);
        Integer assessmentYear = row.optionalYear(assessed);
        String unitText = row.text(unit);
        if (STRAY_DIGITS.matcher(unitText).matches()) {
            row.refuse(unit, "is not a unit. A number that holds the delimiter needs quotation marks");
        } else if (row.isMissing(column)) {
            intake.log().skipped("empty and NA values", "they are missing years");
        } else if (what.isPresent()) {
            String stated = what.get().unit().isEmpty() ? unitText : what.get().unit();
            intake.series(id, what.get().metric(), stated, assessmentYear, row.heading(column))
                    .add(row.isSound() ? year : Years.NONE, value, row.line());
        }
    }
}
