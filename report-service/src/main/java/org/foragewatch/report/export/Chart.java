package org.foragewatch.report.export;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.foragewatch.events.Finding;
import org.foragewatch.science.description.Description;
import org.foragewatch.science.description.Figure;
import org.foragewatch.science.description.TableDescription;

/**
 * A figure, drawn.
 *
 * @param remarks what the drawing leaves out or cuts short
 */
record Chart(
        String title,
        String caption,
        String source,
        int height,
        List<Canvas.Shape> shapes,
        List<Canvas.Text> texts,
        List<Key> legend,
        List<String> remarks) {

    /** One series in the legend. */
    record Key(String name, Pen pen) {}

    /** One for each selection of rows that has a value to draw. */
    static List<Chart> of(Figure figure, Description kind, Finding finding, Wording wording) {
        return of(figure, kind, finding, row -> true, wording);
    }

    /** The same for some of the finding's rows. */
    static List<Chart> of(Figure figure, Description kind, Finding finding, Predicate<JsonNode> keep, Wording wording) {
        TableDescription table = kind.table(figure.rows().table());
        List<Chart> charts = new ArrayList<>();
        for (Selection selection : Selection.of(
                figure.rows(), Selection.rowsOf(finding, table.name()).filter(keep), table, wording)) {
            Sketch sketch = new Sketch(figure, selection.rows(), table, finding.settings(), wording);
            of(sketch, selection.heading(figure.title()), selection.source(finding, table))
                    .ifPresent(charts::add);
        }
        return charts;
    }

    /** Empty if there is nothing to draw. */
    static Optional<Chart> of(Sketch sketch, String title, String source) {
        int height = sketch.rows.isEmpty() ? 0 : draw(sketch);
        List<Key> legend =
                sketch.legend.stream().filter(key -> !key.name().isEmpty()).toList();
        return height == 0
                ? Optional.empty()
                : Optional.of(new Chart(
                        title,
                        sketch.figure.caption(),
                        source,
                        height,
                        sketch.canvas.shapes,
                        sketch.canvas.texts,
                        legend,
                        sketch.remarks));
    }

    /** Returns the height, which is 0 if there is nothing to draw. */
    private static int draw(Sketch sketch) {
        return switch (sketch.figure.type()) {
            case INTERVALS, BARS -> RowChart.draw(sketch);
            case LINES, POINTS -> Plot.draw(sketch);
            case GRID -> GridChart.draw(sketch);
            case SPECIAL -> 0;
        };
    }
}
