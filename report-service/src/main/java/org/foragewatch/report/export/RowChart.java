package org.foragewatch.report.export;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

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

    /** Returns the height. */
    static int draw(Outline.Figure figure, List<Chart.Mark> marks, Canvas canvas, List<String> remarks) {
        boolean bars = figure.type() == Outline.Type.BARS;
        boolean named = marks.size() <= MOST_NAMED;
        double pitch = named ? (marks.size() <= 12 ? ROOMY_ROW : ROW) : PROFILE / marks.size();
        double names = named
                ? marks.stream().mapToDouble(mark -> width(fitted(mark))).max().orElse(0)
                : 0;
        Scale x = Scale.of(
                figure.x(),
                DoubleStream.concat(
                        marks.stream().flatMapToDouble(Chart.Mark::xs),
                        bars ? DoubleStream.of(0) : DoubleStream.empty()),
                figure.x().column() == null,
                Math.min(24 + names, 0.65 * Canvas.WIDTH),
                Canvas.WIDTH - (bars && named ? 56 : 24));
        double bottom = TOP + pitch * marks.size() + 4;
        canvas.xAxis(figure.x(), x, TOP, bottom);
        RowChart chart = new RowChart(canvas, x, pitch, named);
        for (int row = 0; row < marks.size(); row++) {
            chart.row(marks.get(row), TOP + pitch * (row + 0.5), bars);
        }
        if (!named) {
            remarks.add("Its %d rows are too many to name here; the CSV names them.".formatted(marks.size()));
        }
        if (!marks.stream().flatMapToDouble(Chart.Mark::xs).allMatch(x::holds)) {
            remarks.add("Values past the ends of the axis are cut off" + (named ? " at an arrow." : "."));
        }
        return (int) Math.ceil(bottom + Canvas.FOOT);
    }

    private void row(Chart.Mark mark, double y, boolean bar) {
        Canvas.Pen pen = mark.series().pen();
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
        canvas.path(
                "band " + style,
                String.format(
                        Locale.ROOT,
                        "M%.1f %.2fH%.1fv%.2fH%1$.1fz",
                        x.at(from),
                        y - thickness / 2,
                        x.at(to),
                        thickness),
                tip);
    }

    private void arrow(Canvas.Pen pen, double value, double y) {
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
    private static String fitted(Chart.Mark mark) {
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
