package org.foragewatch.report.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The paths and texts of one SVG. The template writes them out, and so escapes them. */
final class Canvas {

    static final int WIDTH = 720;

    /** The room under a plot for its ticks and title. */
    static final int FOOT = 42;

    final List<Shape> shapes = new ArrayList<>();
    final List<Text> texts = new ArrayList<>();

    /** A path, its CSS classes, and what a pointer that rests on it shows. */
    record Shape(String style, String path, String tip) {}

    /** A text, and its CSS classes. */
    record Text(String style, long x, long y, String text) {}

    /** The look of the nth series, in which shape and dash say what colour says. */
    record Pen(int index) {

        private static final int COLOURS = 6;
        private static final List<String> MARKERS = List.of(
                "m-3.6 0a3.6 3.6 0 1 0 7.2 0a3.6 3.6 0 1 0-7.2 0z",
                "m-3.2-3.2h6.4v6.4h-6.4z",
                "m0-4.4l4.4 4.4-4.4 4.4-4.4-4.4z",
                "m0-4.4l4.2 7.6h-8.4z",
                "m0 4.4l4.2-7.6h-8.4z");

        public String style() {
            return "pen" + index % COLOURS;
        }

        /** Relative to the point that it marks. */
        public String marker() {
            return MARKERS.get(index % MARKERS.size());
        }
    }

    static String point(double x, double y) {
        return String.format(Locale.ROOT, "%.1f %.1f", x, y);
    }

    void path(String style, String path, String tip) {
        shapes.add(new Shape(style, path, tip));
    }

    void line(String style, double x1, double y1, double x2, double y2) {
        path(style, "M" + point(x1, y1) + "L" + point(x2, y2), "");
    }

    void marker(Pen pen, double x, double y, String tip) {
        path("dot " + pen.style(), "M" + point(x, y) + pen.marker(), tip);
    }

    void text(String style, double x, double y, String text) {
        texts.add(new Text(style, Math.round(x), Math.round(y), text));
    }

    void xAxis(Outline.Axis axis, Scale x, double top, double bottom) {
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
    void yAxis(Outline.Axis axis, Scale y, double left, double right) {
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
