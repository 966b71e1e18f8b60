package org.foragewatch.report.export;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.foragewatch.science.description.ColumnDescription;

/** A cell for each row, placed by its values of two columns. */
final class GridChart {

    private static final double LEFT = 64;
    private static final double TOP = 26;
    private static final double ROW = 22;
    private static final int MOST_TICKS = 20;

    private GridChart() {}

    /** Returns the height. */
    static int draw(Sketch sketch) {
        Canvas canvas = sketch.canvas;
        ColumnDescription across =
                sketch.column(requireNonNull(sketch.figure.x()).column());
        ColumnDescription down = sketch.column(requireNonNull(sketch.figure.y()).column());
        List<JsonNode> xs = valuesOf(sketch, across);
        List<JsonNode> ys = valuesOf(sketch, down);
        double width = (Canvas.WIDTH - LEFT) / xs.size();
        double bottom = TOP + ROW * ys.size();

        canvas.text("name", 0, 8, sketch.yAxis().title());
        canvas.text(
                "name middle",
                (LEFT + Canvas.WIDTH) / 2,
                bottom + 31,
                sketch.xAxis().title());
        for (int i = 0; i < xs.size(); i += 1 + (xs.size() - 1) / MOST_TICKS) {
            canvas.text("tick middle", LEFT + width * (i + 0.5), bottom + 12, sketch.cell(across, xs.get(i)));
        }
        for (int i = 0; i < ys.size(); i++) {
            canvas.text("tick end", LEFT - 7, TOP + ROW * (i + 0.5), sketch.cell(down, ys.get(i)));
        }

        ColumnDescription shown = sketch.column(sketch.figure.cell());
        List<ObjectNode> filled = sketch.rows.stream()
                .filter(row -> row.hasNonNull(shown.name()))
                .sorted(Comparator.comparingInt(row -> Pen.placeOf(shown, row.path(shown.name()))))
                .toList();
        for (ObjectNode row : filled) {
            double left = LEFT + width * xs.indexOf(row.path(across.name()));
            double top = TOP + ROW * ys.indexOf(row.path(down.name()));
            JsonNode value = row.path(shown.name());
            String words = sketch.cell(shown, value);
            // A code's cells carry its number in the legend, so that colour is not all that tells them apart.
            String numeral = String.valueOf(1 + Pen.placeOf(shown, value));
            Optional<Pen> pen = Pen.of(shown, value);
            pen.ifPresent(ofCode -> sketch.legend.add(new Chart.Key(numeral + ": " + words, ofCode)));
            canvas.box(
                    "band cell " + pen.orElse(Pen.nth(0)).style(),
                    left + 1,
                    top + 1,
                    left + width - 1,
                    top + ROW - 1,
                    words);
            canvas.text("middle", left + width / 2, top + ROW / 2, pen.isPresent() ? numeral : words);
        }
        return filled.isEmpty() ? 0 : (int) Math.ceil(bottom + Canvas.FOOT);
    }

    private static List<JsonNode> valuesOf(Sketch sketch, ColumnDescription column) {
        return sketch.rows.stream()
                .map(row -> row.path(column.name()))
                .distinct()
                .sorted(Comparator.comparingDouble(JsonNode::asDouble))
                .toList();
    }
}
