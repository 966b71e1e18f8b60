package org.foragewatch.report.export;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.foragewatch.events.Finding;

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
    record Key(String name, Canvas.Pen pen) {}

    /** One row, as a chart sees it. A value that it lacks is NaN. */
    record Mark(List<String> label, Key series, double x, double y, double low, double high) {

        String name() {
            return String.join(" · ", label);
        }

        DoubleStream xs() {
            return DoubleStream.of(x, low, high).filter(Double::isFinite);
        }
    }

    /** Empty if no row has a value to draw. */
    static Optional<Chart> of(Outline.Figure figure, Finding finding, Wording wording) {
        Selection.Selected selected = figure.rows().from(finding);
        List<Mark> all = figure.type() == Outline.Type.BARS && figure.x().column() == null
                ? counts(figure, selected.rows())
                : marks(figure, selected.rows(), wording);
        Outline.Axis y = figure.y();
        List<Mark> marks = all.stream()
                .filter(mark -> y == null ? mark.xs().findAny().isPresent() : Double.isFinite(mark.x() + mark.y()))
                .toList();
        if (selected.rows().isEmpty() || marks.isEmpty()) {
            return Optional.empty();
        }
        Canvas canvas = new Canvas();
        List<String> remarks = new ArrayList<>();
        int height = y == null ? RowChart.draw(figure, marks, canvas, remarks) : Plot.draw(figure, y, marks, canvas);
        if (marks.size() < all.size()) {
            remarks.add(
                    "Not drawn for lack of a value: %d of %d rows.".formatted(all.size() - marks.size(), all.size()));
        }
        List<Key> legend = marks.stream()
                .map(Mark::series)
                .filter(key -> !key.name().isEmpty())
                .distinct()
                .sorted(Comparator.comparingInt(key -> key.pen().index()))
                .toList();
        return Optional.of(new Chart(
                figure.title(),
                figure.caption(),
                selected.source(),
                height,
                canvas.shapes,
                canvas.texts,
                legend,
                remarks));
    }

    private static List<Mark> marks(Outline.Figure figure, List<ObjectNode> rows, Wording wording) {
        // A code keeps its pen from report to report, whichever others occur.
        List<String> names = new ArrayList<>(
                figure.series().size() == 1
                        ? Wording.wordsOf(figure.series().get(0)).values()
                        : List.of());
        List<Mark> marks = new ArrayList<>();
        for (ObjectNode row : rows) {
            String name = String.join(", ", wording.label(row, figure.series()));
            if (!names.contains(name)) {
                names.add(name);
            }
            marks.add(new Mark(
                    wording.label(row, figure.label()),
                    new Key(name, new Canvas.Pen(names.indexOf(name))),
                    Selection.number(row, figure.x().column()),
                    Selection.number(row, figure.y() == null ? null : figure.y().column()),
                    Selection.number(row, figure.low()),
                    Selection.number(row, figure.high())));
        }
        return marks;
    }

    /** A mark for each code of the label's column, also for those that no row has. */
    private static List<Mark> counts(Outline.Figure figure, List<ObjectNode> rows) {
        String column = figure.label().get(0);
        Map<String, String> words = Wording.wordsOf(column);
        Map<String, Integer> counts = new LinkedHashMap<>();
        words.keySet().forEach(code -> counts.put(code, 0));
        rows.stream()
                .filter(row -> row.hasNonNull(column))
                .forEach(row -> counts.merge(row.path(column).asText(), 1, Integer::sum));
        return counts.entrySet().stream()
                .map(count -> new Mark(
                        List.of(words.getOrDefault(count.getKey(), count.getKey())),
                        new Key("", new Canvas.Pen(0)),
                        count.getValue(),
                        Double.NaN,
                        Double.NaN,
                        Double.NaN))
                .toList();
    }
}
