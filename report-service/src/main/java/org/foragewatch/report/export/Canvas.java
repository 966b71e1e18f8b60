package org.foragewatch.report.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The paths and texts of one SVG. The template writes them out, and so escapes them. */
final class Canvas {

    static final int WIDTH = 720;

    /** The room under a plot for its ticks and title. */
    static final int FOOT = 42;

    private static final String LABEL = "middle value";
    private static final double LABEL_LINE = 11;
    private static final double LABEL_WIDTH = 90;

    final List<Shape> shapes = new ArrayList<>();
    final List<Text> texts = new ArrayList<>();

    /** A path, its CSS classes, and what a pointer that rests on it shows. */
    record Shape(String style, String path, String tip) {}

    /** A text, and its CSS classes. */
    record Text(String style, long x, long y, String text) {}

    static String point(double x, double y) {
        return String.format(Locale.ROOT, "%.1f %.1f", x, y);
    }

    void path(String style, String path, String tip) {
        shapes.add(new Shape(style, path, tip));
    }

    void line(String style, double x1, double y1, double x2, double y2) {
        path(style, "M" + point(x1, y1) + "L" + point(x2, y2), "");
    }

    void box(String style, double left, double top, double right, double bottom, String tip) {
        path(style, String.format(Locale.ROOT, "M%.1f %.2fH%.1fV%.2fH%1$.1fz", left, top, right, bottom), tip);
    }

    void marker(Pen pen, double x, double y, String tip) {
        path("dot " + pen.style(), "M" + point(x, y) + pen.marker(), tip);
    }

    void text(String style, double x, double y, String text) {
        texts.add(new Text(style, Math.round(x), Math.round(y), text));
    }

    /** A name above its point, or as much higher as it takes to clear the names before it. */
    void label(double x, double y, String name) {
        double above = y - LABEL_LINE;
        while (hasLabelNear(x, above)) {
            above -= LABEL_LINE / 2;
        }
        text(LABEL, x, above, name);
    }

    private boolean hasLabelNear(double x, double y) {
        return texts.stream()
                .anyMatch(text -> text.style().equals(LABEL)
                        && Math.abs(text.x() - x) < LABEL_WIDTH
                        && Math.abs(text.y() - y) < LABEL_LINE);
    }

    void xAxis(ChartAxis axis, Scale x, double top, double bottom) {
        for (double tick : x.ticks()) {
            line("grid", x.at(tick), top, x.at(tick), bottom);
            text("tick middle", x.at(tick), bottom + 12, x.label(tick));
        }
        line("axis", x.start(), bottom, x.end(), bottom);
        text("name middle", (x.start() + x.end()) / 2, bottom + 31, axis.title());
        if (axis.reference() != null) {
            line("reference", x.at(axis.reference()), top, x.at(axis.reference()), bottom);
        }
    }

    /** Its title lies level above it, where it is easier to read. */
    void yAxis(ChartAxis axis, Scale y, double left, double right) {
        for (double tick : y.ticks()) {
            line("grid", left, y.at(tick), right, y.at(tick));
            text("tick end", left - 7, y.at(tick), y.label(tick));
        }
        text("name", 0, y.end() - 18, axis.title());
        if (axis.reference() != null) {
            line("reference", left, y.at(axis.reference()), right, y.at(axis.reference()));
        }
    }
}
