package org.foragewatch.report.export;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.foragewatch.science.description.Axis;
import org.foragewatch.science.description.Column;
import org.foragewatch.science.description.ColumnDescription;
import org.jspecify.annotations.Nullable;

/**
 * An axis in the numbers that are drawn, where a fraction has become a percentage.
 *
 * @param factor turns a stored value into a drawn one
 */
record ChartAxis(String title, @Nullable Double reference, List<Double> limits, double factor, boolean years) {

    /** @param along any column that lies along it, or null where it counts rows */
    static ChartAxis of(Axis axis, @Nullable ColumnDescription along) {
        Column.As as = along == null ? Column.As.PLAIN : along.as();
        double factor = as == Column.As.PERCENT || as == Column.As.POINTS ? 100 : 1;
        String title = requireNonNullElse(axis.title(), along == null ? "" : along.heading());
        return new ChartAxis(
                as == Column.As.PERCENT ? title + " (%)" : title,
                axis.reference() == null ? null : factor * axis.reference(),
                axis.limits().stream().map(limit -> factor * limit).toList(),
                factor,
                as == Column.As.YEAR);
    }

    /** NaN for a blank cell. */
    double valueIn(JsonNode row, @Nullable String column) {
        return factor * Selection.number(row, column);
    }
}
