package org.foragewatch.science.description;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A chart of one table, which the dashboard and the exported report both draw. {@link Builder} explains its parts.
 *
 * @param id names its downloads, and its state in a page's address
 * @param caption what the marks mean, true under any settings
 */
public record Figure(
        String id,
        Type type,
        String title,
        String caption,
        RowQuery rows,
        @Nullable Axis x,
        @Nullable Axis y,
        List<String> label,
        List<String> series,
        @Nullable String low,
        @Nullable String high,
        List<String> lines,
        @Nullable String joined,
        @Nullable String cell,
        @Nullable String smallWithin,
        boolean labelsShown,
        boolean scripted) {

    /** The ways to draw rows. */
    public enum Type {
        /** A labelled row each, with a mark at x and a line from low to high. */
        INTERVALS,
        /** A labelled bar each. If x has no column, a bar for each code of the label, which counts its rows. */
        BARS,
        /** A line of y against x for each series. */
        LINES,
        /** A mark at x and y for each row. */
        POINTS,
        /** A cell for each row, placed by its values of x and y. */
        GRID,
        /** Drawn by the kind's own script in the dashboard, and left out of the exported report. */
        SPECIAL
    }

    public static Builder intervals(String id, String title, RowQuery rows) {
        return new Builder(id, Type.INTERVALS, title, rows);
    }

    public static Builder bars(String id, String title, RowQuery rows) {
        return new Builder(id, Type.BARS, title, rows);
    }

    public static Builder lines(String id, String title, RowQuery rows) {
        return new Builder(id, Type.LINES, title, rows);
    }

    public static Builder points(String id, String title, RowQuery rows) {
        return new Builder(id, Type.POINTS, title, rows);
    }

    public static Builder grid(String id, String title, RowQuery rows) {
        return new Builder(id, Type.GRID, title, rows);
    }

    /** The dashboard's {@code analyses/KIND.js} must export a function of that id. */
    public static Builder special(String id, String title, RowQuery rows) {
        return new Builder(id, Type.SPECIAL, title, rows);
    }

    Stream<String> columnsRead() {
        Stream<@Nullable String> single =
                Stream.of(x == null ? null : x.column(), y == null ? null : y.column(), low, high, joined, cell);
        return Stream.of(
                        rows.columnsRead(),
                        single.filter(Objects::nonNull),
                        label.stream(),
                        series.stream(),
                        lines.stream())
                .flatMap(columns -> columns);
    }

    /** Gathers a figure's parts. Each but {@link #smallWithin} names columns of its table. */
    public static final class Builder {

        private final String id;
        private final Type type;
        private final String title;
        private final RowQuery rows;
        private @Nullable Axis x;
        private @Nullable Axis y;
        private List<String> label = List.of();
        private List<String> series = List.of();
        private @Nullable String low;
        private @Nullable String high;
        private List<String> lines = List.of();
        private @Nullable String joined;
        private @Nullable String cell;
        private @Nullable String smallWithin;
        private boolean labelsShown;
        private boolean scripted;

        private Builder(String id, Type type, String title, RowQuery rows) {
            this.id = id;
            this.type = type;
            this.title = title;
            this.rows = rows;
            scripted = type == Type.SPECIAL;
        }

        public Builder x(Axis axis) {
            x = axis;
            return this;
        }

        public Builder y(Axis axis) {
            y = axis;
            return this;
        }

        /** What names a row: beside an interval or a bar, and when a point is pointed at. */
        public Builder label(String... columns) {
            label = List.of(columns);
            return this;
        }

        /** Writes each point's label beside it, which suits a dozen points or fewer. */
        public Builder showLabels() {
            labelsShown = true;
            return this;
        }

        /** What decides a mark's colour and shape. */
        public Builder series(String... columns) {
            series = List.of(columns);
            return this;
        }

        /** The ends of an interval: along x for intervals, and along y for lines (as a band) and points. */
        public Builder between(String from, String to) {
            low = from;
            high = to;
            return this;
        }

        /** More columns to draw as lines against x, in the unit of y, such as a fit through points. */
        public Builder withLines(String... columns) {
            lines = List.of(columns);
            return this;
        }

        /** Joins the points for which this column is true. */
        public Builder joining(String column) {
            joined = column;
            return this;
        }

        /** What a grid's cell shows: a code, or a fraction that also sets its shade. */
        public Builder cell(String column) {
            cell = column;
            return this;
        }

        /** Shades the stretch of x that lies within this setting of zero. */
        public Builder smallWithin(String setting) {
            smallWithin = setting;
            return this;
        }

        /** Lets the dashboard add marks, by a function of this id in {@code analyses/KIND.js}. */
        public Builder withOverlay() {
            scripted = true;
            return this;
        }

        /** Ends the figure with what its marks mean. */
        public Figure captioned(String caption) {
            boolean complete = switch (type) {
                case INTERVALS -> x != null && !label.isEmpty() && (x.column() != null || low != null);
                case BARS -> x != null && !label.isEmpty();
                case LINES, POINTS -> hasColumn(x) && hasColumn(y);
                case GRID -> hasColumn(x) && hasColumn(y) && cell != null;
                case SPECIAL -> true;
            };
            if (!complete) {
                throw new IllegalArgumentException("The figure %s lacks an axis, a label or a cell".formatted(id));
            }
            return new Figure(
                    id,
                    type,
                    title,
                    caption,
                    rows,
                    x,
                    y,
                    label,
                    series,
                    low,
                    high,
                    lines,
                    joined,
                    cell,
                    smallWithin,
                    labelsShown,
                    scripted);
        }

        private static boolean hasColumn(@Nullable Axis axis) {
            return axis != null && axis.column() != null;
        }
    }
}
