package org.foragewatch.science.description;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What runs along one side of a figure. Its numbers are in the column's own unit, so 0.8 for 80%.
 *
 * @param column none where bars count rows, or intervals have no middle
 * @param title in place of the column's heading
 * @param reference a value to mark with a line, which the axis therefore includes
 * @param limits none, or the least and the most to show, so that one extreme does not flatten the rest
 */
public record Axis(
        @Nullable String column,
        @Nullable String title,
        @Nullable Double reference,
        List<Double> limits) {

    public static Axis of(String column) {
        return new Axis(column, null, null, List.of());
    }

    public static Axis withoutColumn(String title) {
        return new Axis(null, title, null, List.of());
    }

    public Axis titled(String text) {
        return new Axis(column, text, reference, limits);
    }

    public Axis marking(double value) {
        return new Axis(column, title, value, limits);
    }

    public Axis within(double least, double most) {
        return new Axis(column, title, reference, List.of(least, most));
    }
}
