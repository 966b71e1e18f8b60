package org.foragewatch.formats.nativetables;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.StatedValue;
import org.foragewatch.formats.intake.Unit;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.formats.text.Choices;
import org.foragewatch.formats.text.Header;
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
    private final BiConsumer<Row, String> describer;
    private final Map<String, Optional<MetricHeading>> metrics = new HashMap<>();
    private final Map<String, UnitCell> unitCells = new HashMap<>();
    private final Map<Map.Entry<MetricHeading, String>, Optional<String>> bothUnits = new HashMap<>();
    private boolean unitColumnShared;

    /** What the text of a unit's cell is, worked out once. */
    private record UnitCell(boolean isStray, boolean isAmount) {
        static UnitCell of(String text) {
            return new UnitCell(STRAY_DIGITS.matcher(text).matches(), Unit.isMass(text) || Unit.isCount(text));
        }
    }

    RowLabels(Table table, Intake intake, int stock, int metric) {
        this.intake = intake;
        this.stock = stock;
        this.metric = metric;
        unit = table.column("unit|units");
        assessed = table.column("assessment_year");
        describer = StocksTable.describer(table, intake, name -> table.header().assigned(name) != Header.ABSENT);
    }

    String stock(Row row) {
        String option = intake.options().stock();
        String id = !option.isEmpty() && row.isMissing(stock) ? option : row.requiredText(stock);
        describer.accept(row, id);
        return id;
    }

    /** Empty after an error. */
    Optional<MetricHeading> metric(Row row) {
        Metric option = intake.options().metric();
        if (row.isMissing(metric) && option != null) {
            return Optional.of(new MetricHeading(option, ""));
        }
        Optional<MetricHeading> named = metrics.computeIfAbsent(row.text(metric), this::understand);
        if (named.isEmpty()) {
            row.refuse(metric, "is not one of " + Choices.list(Metric.class));
        }
        return named;
    }

    /** Reads a metric's name, and reports what is lost in taking it for that metric. */
    Optional<MetricHeading> understand(String name) {
        HeadingText text = HeadingText.of(name);
        Optional<MetricHeading> heading = MetricHeading.of(name);
        if (heading.isPresent()
                && (text.isLandings()
                        || !text.remarks().isEmpty()
                        || MetricNames.speltOut(text.name()).isEmpty())) {
            intake.log().converted(name + " read as " + heading.get().metric().label());
        }
        return heading;
    }

    /** The row's metric, with the unit that the heading of its value states if its name has none. */
    Optional<MetricHeading> metric(Row row, String headingUnit) {
        return headingUnit.isEmpty()
                ? metric(row)
                : metric(row)
                        .map(named -> named.unit().isEmpty() ? new MetricHeading(named.metric(), headingUnit) : named);
    }

    /** Says whether the column of units stands beside several metrics, and so need not be meant for each. */
    void shareUnitColumn(boolean shared) {
        unitColumnShared = shared;
    }

    private String stated(Row row, MetricHeading what, String cell, UnitCell kind) {
        if (what.unit().isEmpty()) {
            // Tonnes are the unit of a catch, and not of the mortality beside it.
            return unitColumnShared && kind.isAmount() && !what.metric().scalesWithStock() ? "" : cell;
        }
        if (cell.isEmpty() || unitColumnShared) {
            return what.unit();
        }
        Optional<String> both = bothUnits.computeIfAbsent(
                Map.entry(what, cell), key -> StatedUnits.of(what.unit(), cell, what.metric()));
        if (both.isEmpty()) {
            row.refuse(
                    unit,
                    "differs from the unit " + FileLog.quote(what.unit()) + " in the heading. Remove one of them");
        }
        return both.orElse(cell);
    }

    /** Adds the value in one column of the row to its series. */
    void add(Row row, int column, String id, Optional<MetricHeading> what, int year) {
        Integer assessmentYear = row.optionalYear(assessed);
        String unitText = row.text(unit);
        UnitCell unitCell = unitCells.computeIfAbsent(unitText, UnitCell::of);
        if (unitCell.isStray()) {
            row.refuse(unit, "is not a unit. A number that holds the delimiter needs quotation marks");
        } else if (what.isPresent() && row.isMissing(column)) {
            intake.log().skippedYear(id + " " + what.get().metric().label(), year, "the values are empty or NA");
        } else if (what.isPresent()) {
            Metric measured = what.get().metric();
            StatedValue value =
                    StatedValue.of(row, column, measured, stated(row, what.get(), unitText, unitCell), intake);
            intake.series(id, measured, value.unit(), assessmentYear, row.heading(column))
                    .add(row.isSound() ? year : Years.NONE, value.number(), row.line());
        }
    }
}
