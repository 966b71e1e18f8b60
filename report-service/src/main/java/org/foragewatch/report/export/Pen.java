package org.foragewatch.report.export;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.foragewatch.science.description.Code;
import org.foragewatch.science.description.ColumnDescription;

/**
 * The look of a series, in which shape says what colour says. The dashboard's {@code charts/styles.js} has the same.
 *
 * @param style its colour, as a CSS class
 * @param marker a path, relative to the point that it marks
 */
record Pen(String style, String marker) {

    private static final String CIRCLE = "m-3.6 0a3.6 3.6 0 1 0 7.2 0a3.6 3.6 0 1 0-7.2 0z";
    private static final String RING = CIRCLE + "m1.6 0a2 2 0 1 1 4 0a2 2 0 1 1-4 0z";
    private static final String SQUARE = "m-3.2-3.2h6.4v6.4h-6.4z";
    private static final String DIAMOND = "m0-4.4l4.4 4.4-4.4 4.4-4.4-4.4z";
    private static final String UP = "m0-4.4l4.2 7.6h-8.4z";
    private static final String DOWN = "m0 4.4l4.2-7.6h-8.4z";

    static final Pen MUTED = new Pen("grey", RING);

    private static final List<Pen> SERIES = List.of(
            new Pen("blue", CIRCLE),
            new Pen("orange", DIAMOND),
            new Pen("green", SQUARE),
            new Pen("purple", UP),
            MUTED,
            new Pen("red", DOWN));

    /** Past the last colour, each comes again with another shape. */
    static Pen nth(int index) {
        int round = index / SERIES.size();
        return new Pen(
                SERIES.get(index % SERIES.size()).style(),
                SERIES.get((index + round) % SERIES.size()).marker());
    }

    /** A code keeps its pen from report to report, whichever others occur. Empty if the value is no code. */
    static Optional<Pen> of(ColumnDescription column, JsonNode value) {
        int place = placeOf(column, value);
        if (place == column.codes().size()) {
            return Optional.empty();
        }
        Code.Tone tone = column.codes().get(place).tone();
        return Optional.of(tone == null ? nth(place) : of(tone));
    }

    static Pen of(Code.Tone tone) {
        return switch (tone) {
            case POSITIVE -> new Pen("blue", UP);
            case NEGATIVE -> new Pen("orange", DOWN);
            case SMALL -> new Pen("green", SQUARE);
            case UNSURE -> MUTED;
        };
    }

    /** A value's place among its column's codes; what is no code comes after them. */
    static int placeOf(ColumnDescription column, JsonNode value) {
        return (int) column.codes().stream()
                .takeWhile(code -> !code.code().equals(value.asText()))
                .count();
    }
}
