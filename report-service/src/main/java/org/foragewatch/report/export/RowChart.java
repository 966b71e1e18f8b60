package org.foragewatch.report.export;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.foragewatch.science.description.Code;
import org.foragewatch.science.description.ColumnDescription;
import org.foragewatch.science.description.Figure;

/** Intervals or bars, a row each. Past one page of rows the names go, and the rows close up into a profile. */
final class RowChart {

    static final int MOST_NAMED = 60;

    private static final double ROW = 14;
    private static final double ROOMY_ROW = 22;
    private static final double PROFILE = 450;
    private static final double TOP = 4;
    private static final int MOST_LETTERS = 64;

    private final Canvas canvas;
    private final Scale x;
    private final double pitch;
    private final boolean named;

    private RowChart(Canvas canvas, Scale x, double pitch, boolean named) {
        this.canvas = canvas;
        this.x = x;
        this.pitch = pitch;
        this.named = named;
    }

    /** One row, as drawn. A value that it lacks is NaN. */
    private record Mark(List<String> label, Pen pen, double x, double low, double high) {

        String name() {
            return String.join(" · ", label);
        }

        DoubleStream xs() {
            return DoubleStream.of(x, low, high).filter(Double::isFinite);
        }
    }

    /** Returns the height. */
    static int draw(Sketch sketch) {
        Canvas canvas = sketch.canvas;
        ChartAxis axis = sketch.xAxis();
        boolean bars = sketch.figure.type() == Figure.Type.BARS;
        boolean counting = bars && requireNonNull(sketch.figure.x()).column() == null;
        List<Mark> marks = counting ? counts(sketch) : marks(sketch, axis);
        if (marks.isEmpty()) {
            return 0;
        }
        boolean named = marks.size() <= MOST_NAMED;
        double pitch = named ? (marks.size() <= 12 ? ROOMY_ROW : ROW) : PROFILE / marks.size();
        double names = named
                ? marks.stream().mapToDouble(mark -> width(fitted(mark))).max().orElse(0)
                : 0;
        Scale x = Scale.of(
                axis,
                DoubleStream.concat(
                        marks.stream().flatMapToDouble(Mark::xs), bars ? DoubleStream.of(0) : DoubleStream.empty()),
                counting || axis.years(),
                Math.min(24 + names, 0.65 * Canvas.WIDTH),
                Canvas.WIDTH - (bars && named ? 56 : 24));
        double bottom = TOP + pitch * marks.size() + 4;
        canvas.xAxis(axis, x, TOP, bottom);
        double small = sketch.smallEffect() * axis.factor();
        if (small > 0) {
            canvas.box("zone", x.at(-small), TOP, x.at(small), bottom, "");
        }
        RowChart chart = new RowChart(canvas, x, pitch, named);
        for (int row = 0; row < marks.size(); row++) {
            chart.row(marks.get(row), TOP + pitch * (row + 0.5), bars);
        }
        if (!named) {
            sketch.remarks.add("Its %d rows are too many to name here; the CSV names them.".formatted(marks.size()));
        }
        if (!marks.stream().flatMapToDouble(Mark::xs).allMatch(x::holds)) {
            sketch.remarks.add("Values past the ends of the axis are cut off" + (named ? " at an arrow." : "."));
        }
        return (int) Math.ceil(bottom + Canvas.FOOT);
    }

    private static List<Mark> marks(Sketch sketch, ChartAxis axis) {
        Figure figure = sketch.figure;
        String middle = requireNonNull(figure.x()).column();
        List<ObjectNode> rows = sketch.drawable(
                row -> Double.isFinite(axis.valueIn(row, middle)) || Double.isFinite(axis.valueIn(row, figure.low())));
        IdentityHashMap<ObjectNode, Pen> pens = new IdentityHashMap<>();
        sketch.series(rows).forEach((key, members) -> members.forEach(row -> pens.put(row, key.pen())));
        return rows.stream()
                .map(row -> new Mark(
                        sketch.label(row),
                        requireNonNull(pens.get(row)),
                        axis.valueIn(row, middle),
                        axis.valueIn(row, figure.low()),
                        axis.valueIn(row, figure.high())))
                .toList();
    }

    /** A mark for each code of the label's column, also for those that no row has. */
    private static List<Mark> counts(Sketch sketch) {
        ColumnDescription column = sketch.column(sketch.figure.label().get(0));
        Map<Code, Integer> counts = new LinkedHashMap<>();
        column.codes().forEach(code -> counts.put(code, 0));
        for (ObjectNode row : sketch.drawable(each -> each.hasNonNull(column.name()))) {
            JsonNode value = row.path(column.name());
            int place = Pen.placeOf(column, value);
            Code code = place < column.codes().size()
                    ? column.codes().get(place)
                    : Code.of(value.asText(), sketch.cell(column, value));
            counts.merge(code, 1, Integer::sum);
        }
        List<Mark> marks = new ArrayList<>();
        counts.forEach((code, count) -> marks.add(new Mark(
                List.of(code.words()),
                code.tone() == null ? Pen.nth(0) : Pen.of(code.tone()),
                count,
                Double.NaN,
                Double.NaN)));
        return marks;
    }

    private void row(Mark mark, double y, boolean bar) {
        Pen pen = mark.pen();
        String tip = mark.name() + (Double.isFinite(mark.x()) ? ": " + Wording.number(mark.x()) : "");
        if (bar) {
            band(pen.style(), 0, mark.x(), y, named ? pitch - 6 : pitch, tip);
        } else if (Double.isFinite(mark.low() + mark.high())) {
            band(
                    pen.style() + (named ? "" : " faint"),
                    mark.low(),
                    mark.high(),
                    y,
                    named ? 1.6 : Math.min(2, pitch),
                    tip);
        }
        if (!bar && x.holds(mark.x())) {
            if (named) {
                canvas.marker(pen, x.at(mark.x()), y, tip);
            } else {
                canvas.path("speck " + pen.style(), "M" + Canvas.point(x.at(mark.x()), y) + "h0", tip);
            }
        }
        if (named) {
            canvas.text("end", x.start() - 12, y, fitted(mark));
            mark.xs().filter(value -> !x.holds(value)).forEach(value -> arrow(pen, value, y));
            if (bar) {
                canvas.text("value", x.at(Math.max(0, mark.x())) + 7, y, Wording.number(mark.x()));
            }
        }
    }

    private void band(String style, double from, double to, double y, double thickness, String tip) {
        canvas.box("band " + style, x.at(from), y - thickness / 2, x.at(to), y + thickness / 2, tip);
    }

    private void arrow(Pen pen, double value, double y) {
        String head = value > x.most() ? "m0-3.5l6 3.5-6 3.5z" : "m0-3.5l-6 3.5 6 3.5z";
        canvas.path("band " + pen.style(), "M" + Canvas.point(x.at(value), y) + head, "");
    }

    /** A generous guess in pixels, since the reader's browser picks the font. */
    private static double width(String text) {
        return text.codePoints()
                .mapToDouble(letter -> Character.isIdeographic(letter) ? 11 : Character.isUpperCase(letter) ? 8 : 5.6)
                .sum();
    }

    /** Shortens the longest parts in the middle, since an id at the end may be all that tells two stocks apart. */
    private static String fitted(Mark mark) {
        String text = mark.name();
        for (int most = MOST_LETTERS; text.length() > MOST_LETTERS && most > 8; most--) {
            int room = most;
            text = mark.label().stream().map(part -> shortened(part, room)).collect(Collectors.joining(" · "));
        }
        return text;
    }

    private static String shortened(String text, int most) {
        int[] letters = text.codePoints().toArray();
        int half = most / 2;
        return letters.length <= most
                ? text
                : new String(letters, 0, most - half - 1) + "…" + new String(letters, letters.length - half, half);
    }
}
