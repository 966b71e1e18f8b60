package org.foragewatch.formats.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * The cells of a grid that stand for one stock, each with its weight.
 *
 * @param coverage roughly the share of the stock's boundary that lies on the grid
 */
record Footprint(List<Cell> cells, double coverage) {

    record Cell(int row, int column, double weight) {}

    /** Each cell weighs the area of the globe that it shares with the boundary. Longitudes match in any turn, so a range may straddle the grid's seam. */
    static Footprint within(Geometry boundary, TemperatureGrid grid) {
        double[] rows = edges(grid.latitudes);
        double[] columns = edges(grid.longitudes);
        List<Cell> cells = new ArrayList<>();
        for (int turn = -720; turn <= 360; turn += 360) {
            int shift = turn;
            double[] shifted = Arrays.stream(columns).map(edge -> edge + shift).toArray();
            new Cutter(rows, shifted, cells).cut(boundary, 0, grid.latitudes.length, 0, grid.longitudes.length);
        }

        return new Footprint(cells, cells.stream().mapToDouble(Cell::weight).sum() / area(boundary));
    }

    /** The cell that holds the point and, since a colony is on land, the eight around it, nearest first. */
    static List<Cell> around(double latitude, double longitude, TemperatureGrid grid) {
        int row = nearest(grid.latitudes, latitude);
        int column = nearest(grid.longitudes, longitude);
        if (row < 0 || column < 0) {
            return List.of();
        }
        int width = grid.longitudes.length;
        double cellWidth = step(grid.longitudes, column);
        ToDoubleFunction<Cell> distance = cell -> Math.hypot(
                grid.latitudes[cell.row()] - latitude,
                apart(grid.longitudes[cell.column()], longitude) * Math.cos(Math.toRadians(latitude)));
        return IntStream.range(0, 9)
                .mapToObj(i -> new Cell(row + i / 3 - 1, Math.floorMod(column + i % 3 - 1, width), 1))
                .filter(cell -> cell.row() >= 0 && cell.row() < grid.latitudes.length)
                .filter(cell -> apart(grid.longitudes[cell.column()], longitude) <= 2 * cellWidth)
                .sorted(Comparator.comparingDouble(distance))
                .toList();
    }

    /** NaN if none of its cells has a value then. */
    double mean(TemperatureGrid grid, int time) {
        double sum = 0;
        double weights = 0;
        for (Cell cell : cells) {
            double value = grid.at(time, cell.row(), cell.column());
            if (!Double.isNaN(value)) {
                sum += cell.weight() * value;
                weights += cell.weight();
            }
        }
        return sum / weights;
    }

    /** Halves the grid again and again, so that a detailed coastline is not cut once for every cell. */
    private record Cutter(double[] rows, double[] columns, List<Cell> cells) {

        void cut(Geometry shape, int firstRow, int endRow, int firstColumn, int endColumn) {
            Envelope box = new Envelope(columns[firstColumn], columns[endColumn], rows[firstRow], rows[endRow]);
            if (!box.intersects(shape.getEnvelopeInternal())) {
                return;
            }
            Geometry part = box.covers(shape.getEnvelopeInternal())
                    ? shape
                    : shape.isRectangle()
                            ? Shapes.FACTORY.toGeometry(box.intersection(shape.getEnvelopeInternal()))
                            : Shapes.intersection(shape, box);
            if (part.getArea() == 0) {
                return;
            }
            int height = endRow - firstRow;
            int width = endColumn - firstColumn;
            if (height == 1 && width == 1) {
                cells.add(new Cell(firstRow, firstColumn, area(part)));
            } else if (height > width) {
                cut(part, firstRow, firstRow + height / 2, firstColumn, endColumn);
                cut(part, firstRow + height / 2, endRow, firstColumn, endColumn);
            } else {
                cut(part, firstRow, endRow, firstColumn, firstColumn + width / 2);
                cut(part, firstRow, endRow, firstColumn + width / 2, endColumn);
            }
        }
    }

    /** In proportion to the area on a sphere, which a map of the sine of latitude preserves. */
    private static double area(Geometry shape) {
        Geometry equalArea = shape.copy();
        equalArea.apply((CoordinateFilter) point -> point.setY(Math.sin(Math.toRadians(point.y))));
        return equalArea.getArea();
    }

    /** Halfway between centres. A lone cell is taken as one degree wide. */
    private static double[] edges(double[] centres) {
        int last = centres.length - 1;
        if (last == 0) {
            return new double[] {centres[0] - 0.5, centres[0] + 0.5};
        }
        return IntStream.rangeClosed(0, last + 1)
                .mapToDouble(i -> i == 0
                        ? 1.5 * centres[0] - 0.5 * centres[1]
                        : i > last ? 1.5 * centres[last] - 0.5 * centres[last - 1] : (centres[i - 1] + centres[i]) / 2)
                .toArray();
    }

    /** -1 if the point is off the grid. */
    private static int nearest(double[] centres, double degrees) {
        int nearest = IntStream.range(0, centres.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> apart(centres[i], degrees)))
                .orElse(0);
        return apart(centres[nearest], degrees) <= 0.501 * step(centres, nearest) ? nearest : -1;
    }

    private static double step(double[] centres, int index) {
        return centres.length == 1 ? 1 : apart(centres[index], centres[index == 0 ? 1 : index - 1]);
    }

    private static double apart(double degrees, double other) {
        return Math.abs(Math.IEEEremainder(degrees - other, 360));
    }
}
