package org.foragewatch.report.export;

import java.util.ArrayList;
import java.util.List;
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
        TableDescription table = kind.table(figure.rows().table());
        List<Chart> charts = new ArrayList<>();
        for (Selection selection : Selection.of(figure.rows(), finding, table, wording)) {
            Sketch sketch = new Sketch(figure, selection.rows(), table, finding.settings(), wording);
            int height = selection.rows().isEmpty() ? 0 : draw(sketch);
            if (height > 0) {
                charts.add(new Chart(
                        selection.heading(figure.title()),
                        figure.caption(),
                        selection.source(finding, table),
                        height,
                        sketch.canvas.shapes,
                        sketch.canvas.texts,
                        sketch.legend.stream()
                                .filter(key -> !key.name().isEmpty())
                                .toList(),
                        sketch.remarks));
            }
        }
        return charts;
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
