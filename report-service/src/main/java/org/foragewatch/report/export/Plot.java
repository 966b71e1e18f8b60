package org.foragewatch.report.export;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** Lines or points on two axes. */
final class Plot {

    private static final int HEIGHT = 290;
    private static final double LEFT = 56;
    private static final double TOP = 28;
    private static final int MARKERS_A_LINE = 10;

    private Plot() {}

    /** Returns the height. */
    static int draw(Outline.Figure figure, Outline.Axis yAxis, List<Chart.Mark> marks, Canvas canvas) {
        Scale x = Scale.of(figure.x(), marks.stream().mapToDouble(Chart.Mark::x), false, LEFT, Canvas.WIDTH - 24);
        Scale y = Scale.of(yAxis, marks.stream().mapToDouble(Chart.Mark::y), false, HEIGHT - Canvas.FOOT, TOP);
        canvas.yAxis(yAxis, y, x.start(), x.end());
        canvas.xAxis(figure.x(), x, y.end(), y.start());
        boolean lines = figure.type() == Outline.Type.LINES;
        marks.stream()
                .sorted(Comparator.comparingDouble(Chart.Mark::x))
                .collect(Collectors.groupingBy(Chart.Mark::series, LinkedHashMap::new, Collectors.toList()))
                .forEach((series, points) -> {
                    if (lines) {
                        String path = points.stream()
                                .map(mark -> Canvas.point(x.at(mark.x()), y.at(mark.y())))
                                .collect(Collectors.joining("L", "M", ""));
                        canvas.path("line " + series.pen().style(), path, series.name());
                    }
                    int every = lines ? Math.max(1, points.size() / MARKERS_A_LINE) : 1;
                    for (int i = 0; i < points.size(); i += every) {
                        Chart.Mark mark = points.get(i);
                        canvas.marker(series.pen(), x.at(mark.x()), y.at(mark.y()), mark.name());
                    }
                });
        return HEIGHT;
    }
}
