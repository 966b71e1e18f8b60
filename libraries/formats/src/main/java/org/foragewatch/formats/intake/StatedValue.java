package org.foragewatch.formats.intake;

import java.util.List;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.formats.text.Display;
import org.foragewatch.formats.text.Row;
import org.foragewatch.science.data.Metric;

/** A cell's number with the unit that it is in, so that a factor in both its format and its heading counts once. */
public record StatedValue(double number, String unit) {

    /** Reads a cell in the unit that the table states, or else in that of the option {@code unit}. */
    public static StatedValue of(Row row, int column, Metric metric, String unit, Intake intake) {
        Display display = row.display(column);
        if (display == Display.PLAIN) {
            return new StatedValue(row.number(column), unit);
        }
        String stated = unit.isEmpty() ? intake.options().unit() : unit;
        if (display.isPercent()) {
            boolean percentage = metric.quantity() == Metric.Quantity.RATE || Unit.isPercent(stated);
            return percentage ? new StatedValue(row.shown(column), "%") : new StatedValue(row.number(column), unit);
        }
        boolean repeated = Unit.of(stated, metric).factor().doubleValue() >= 1000;
        intake.log()
                .warn(
                        "unit-ambiguous",
                        "",
                        metric,
                        List.of(),
                        "In %s, cells of %s show their numbers divided by a power of 1000. The numbers %s were read. If that is wrong, remove the cells' format and correct the unit."
                                .formatted(
                                        intake.log().name(),
                                        FileLog.quote(row.heading(column)),
                                        repeated ? "shown" : "held, not those shown,"));
        return new StatedValue(repeated ? row.shown(column) : row.number(column), unit);
    }
}
