package org.foragewatch.report.export;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.foragewatch.science.description.Figure;
import org.jspecify.annotations.Nullable;

/** Lines or points on two axes. */
final class Plot {

    private static final int HEIGHT = 290;
    private static final double LEFT = 64;
    private static final double TOP = 36;
    private static final int MARKERS_A_LINE = 10;

    private final Sketch sketch;
    private final Figure figure;
    private final ChartAxis xAxis;
    private final ChartAxis yAxis;
    private final @Nullable String xColumn;
    private final @Nullable String yColumn;
    private final Scale x;
    private final Scale y;

    private Plot(Sketch sketch) {
        this.sketch = sketch;
        figure = sketch.figure;
        xAxis = sketch.xAxis();
        yAxis = sketch.yAxis();
        xColumn = requireNonNull(figure.x()).column();
        yColumn = requireNonNull(figure.y()).column();
        List<@Nullable String> alongY = new ArrayList<>(figure.lines());
        Collections.addAll(alongY, yColumn, figure.low(), figure.high());
        DoubleStream xs = sketch.rows.stream().mapToDouble(row -> xAxis.valueIn(row, xColumn));
        DoubleStream ys = sketch.rows.stream()
                .flatMapToDouble(row -> alongY.stream().mapToDouble(column -> yAxis.valueIn(row, column)));
        x = Scale.of(xAxis, xs, xAxis.years(), LEFT, Canvas.WIDTH - (figure.labelsShown() ? 60 : 24));
        y = Scale.of(yAxis, ys, false, HEIGHT - Canvas.FOOT, TOP);
    }

    /** Returns the height. */
    static int draw(Sketch sketch) {
        String across = requireNonNull(sketch.figure.x()).column();
        String up = requireNonNull(sketch.figure.y()).column();
        List<ObjectNode> rows =
                sketch.drawable(row -> Double.isFinite(Selection.number(row, across) + Selection.number(row, up)));
        if (rows.isEmpty()) {
            return 0;
        }
        new Plot(sketch).draw(rows);
        return HEIGHT;
    }

    private void draw(List<ObjectNode> drawable) {
        sketch.canvas.yAxis(yAxis, y, x.start(), x.end());
        sketch.canvas.xAxis(xAxis, x, y.end(), y.start());
        List<ObjectNode> rows = drawable.stream()
                .filter(row -> x.holds(xAxis.valueIn(row, xColumn)) && y.holds(yAxis.valueIn(row, yColumn)))
                .sorted(Comparator.comparingDouble(this::across))
                .toList();
        if (rows.size() < drawable.size()) {
            sketch.remarks.add("Values past the ends of the axes are left out.");
        }
        if (figure.series().isEmpty() && !figure.lines().isEmpty()) {
            sketch.legend.add(new Chart.Key(sketch.column(yColumn).title(), Pen.nth(0)));
        }
        sketch.series(rows).forEach((key, members) -> {
            if (figure.type() == Figure.Type.LINES) {
                curve(key, members);
            } else {
                members.forEach(row -> point(key.pen(), row));
            }
        });
        for (String column : figure.lines()) {
            Pen pen = Pen.nth(1 + figure.lines().indexOf(column));
            namedLine(new Chart.Key(sketch.column(column).title(), pen), rows, column);
        }
        String joined = figure.joined();
        if (joined != null) {
            List<ObjectNode> members =
                    rows.stream().filter(row -> row.path(joined).asBoolean()).toList();
            namedLine(new Chart.Key(sketch.column(joined).title(), Pen.MUTED), members, yColumn);
        }
    }

    private void curve(Chart.Key key, List<ObjectNode> rows) {
        List<ObjectNode> bounded = rows.stream().filter(this::hasInterval).toList();
        if (!bounded.isEmpty()) {
            List<String> outline = new ArrayList<>();
            for (ObjectNode row : bounded) {
                outline.add(place(row, figure.low()));
                outline.add(0, place(row, figure.high()));
            }
            sketch.canvas.path("band doubt " + key.pen().style(), "M" + String.join("L", outline) + "z", "");
        }
        line(key, rows, yColumn);
        for (int i = 0; i < rows.size(); i += Math.max(1, rows.size() / MARKERS_A_LINE)) {
            sketch.canvas.marker(key.pen(), across(rows.get(i)), up(rows.get(i), yColumn), key.name());
        }
    }

    private void point(Pen pen, JsonNode row) {
        if (hasInterval(row)) {
            sketch.canvas.line(
                    "line faint " + pen.style(),
                    across(row),
                    up(row, figure.low()),
                    across(row),
                    up(row, figure.high()));
        }
        String name = String.join(" · ", sketch.label(row));
        sketch.canvas.marker(pen, across(row), up(row, yColumn), name);
        if (figure.labelsShown()) {
            sketch.canvas.label(across(row), up(row, yColumn), name);
        }
    }

    private void namedLine(Chart.Key key, List<ObjectNode> rows, @Nullable String column) {
        sketch.legend.add(key);
        line(key, rows, column);
    }

    /** It breaks at a blank, and at missing years. */
    private void line(Chart.Key key, List<ObjectNode> rows, @Nullable String column) {
        StringBuilder path = new StringBuilder();
        double previous = Double.NaN;
        for (ObjectNode row : rows) {
            double at = Selection.number(row, xColumn);
            boolean known = Double.isFinite(Selection.number(row, column));
            if (known) {
                boolean continues = xAxis.years() ? at <= previous + 1 : !Double.isNaN(previous);
                path.append(continues ? 'L' : 'M').append(place(row, column));
            }
            previous = known ? at : Double.NaN;
        }
        sketch.canvas.path("line " + key.pen().style(), path.toString(), key.name());
    }

    private boolean hasInterval(JsonNode row) {
        return Double.isFinite(Selection.number(row, figure.low()) + Selection.number(row, figure.high()));
    }

    private String place(JsonNode row, @Nullable String column) {
        return Canvas.point(across(row), up(row, column));
    }

    private double across(JsonNode row) {
        return x.at(xAxis.valueIn(row, xColumn));
    }

    private double up(JsonNode row, @Nullable String column) {
        return y.at(yAxis.valueIn(row, column));
    }
}
