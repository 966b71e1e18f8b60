package org.foragewatch.formats.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.netcdf.Variable;

/** Finds and reads the coordinates of one variable of a file. */
record Coordinates(Variable grid, List<Variable> variables) {

    private static final int MAX_LENGTH = 1_000_000;

    /** Latitudes or longitudes in order, their position among the grid's dimensions, and the index of each. */
    static final class Axis {
        final int position;
        final double[] degrees;
        final int[] indices;

        private Axis(int position, double[] values, List<Integer> order) {
            this.position = position;
            indices = order.stream().mapToInt(Integer::intValue).toArray();
            degrees = Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
        }
    }

    /** It may be a scalar, in a file of one time. */
    Variable time() {
        return find("time|t", TimeAxis.UNITS.pattern(), 0);
    }

    List<Step> steps(Variable time) {
        double[] stamps = values(time, Double.MAX_VALUE);
        Optional<Variable> bounds = named(time.attribute("bounds"))
                .or(() -> named(time.name() + "_bnds"))
                .or(() -> named(time.name() + "_bounds"))
                .map(found -> time.shape().length == 0 ? asOneRow(found) : found);
        if (bounds.isPresent() && !Arrays.equals(bounds.get().shape(), new int[] {stamps.length, 2})) {
            throw new BadFileException(null, bounds.get().name(), "The bounds must give each time a start and an end");
        }
        return TimeAxis.steps(time, stamps, bounds.orElse(null));
    }

    Axis latitudes() {
        Variable latitude = find("lat|latitude", "degrees?_?n(?:orth)?", 1);
        double[] values = values(latitude, 90);
        SortedMap<Double, Integer> sorted = new TreeMap<>(
                values[0] > values[values.length - 1]
                        ? Comparator.<Double>reverseOrder()
                        : Comparator.<Double>naturalOrder());
        IntStream.range(0, values.length).forEach(i -> sorted.putIfAbsent(values[i], i));
        return new Axis(position(latitude), values, List.copyOf(sorted.values()));
    }

    /** They run east from the widest gap, so a region across the seam is in one piece, and 360 does not repeat 0. */
    Axis longitudes() {
        Variable longitude = find("lon|longitude", "degrees?_?e(?:ast)?", 1);
        double[] values = values(longitude, 720);
        SortedMap<Double, Integer> sorted = new TreeMap<>();
        for (int i = 0; i < values.length; i++) {
            values[i] -= 360 * Math.floor(values[i] / 360);
            sorted.putIfAbsent(values[i], i);
        }
        List<Integer> order = new ArrayList<>(sorted.values());
        int start = IntStream.range(0, order.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> i == 0
                        ? values[order.get(0)] + 360 - sorted.lastKey()
                        : values[order.get(i)] - values[order.get(i - 1)]))
                .orElse(0);
        order.subList(0, start).forEach(i -> values[i] += 360);
        Collections.rotate(order, -start);
        return new Axis(position(longitude), values, order);
    }

    /** The coordinate of one of the grid's dimensions. */
    Optional<Variable> of(int position) {
        return named(grid.dimensions().get(position)).filter(variable -> variable.shape().length == 1);
    }

    /** The scalars that say where the whole grid lies, such as its one depth. */
    List<Variable> scalars() {
        return Arrays.stream(grid.attribute("coordinates").split(" ", -1))
                .flatMap(name -> named(name).stream())
                .filter(variable -> variable.shape().length == 0)
                .toList();
    }

    /** Its place among the grid's dimensions; -1 for a scalar. */
    int position(Variable coordinate) {
        return coordinate.shape().length == 0
                ? -1
                : grid.dimensions().indexOf(coordinate.dimensions().get(0));
    }

    double[] values(Variable coordinate, double largest) {
        int position = position(coordinate);
        int length = position < 0 ? 1 : coordinate.shape()[0];
        if (length == 0 || length > MAX_LENGTH || (position >= 0 && length != grid.shape()[position])) {
            throw new BadFileException(null, coordinate.name(), "The coordinate is empty, or does not fit the grid");
        }
        double[] values = IntStream.range(0, length)
                .mapToDouble(i -> position < 0 ? coordinate.unpacked() : coordinate.unpacked(i))
                .toArray();
        if (!Arrays.stream(values).allMatch(value -> Math.abs(value) <= largest)) {
            throw new BadFileException(
                    null, coordinate.name(), "The coordinate has values that are missing or out of range");
        }
        return values;
    }

    /** A dimension's own coordinate comes before an auxiliary one, such as the time at which a forecast was made. */
    private Variable find(String names, String units, int leastRank) {
        return variables.stream()
                .filter(variable ->
                        variable.shape().length == 1 ? position(variable) >= 0 : variable.shape().length == leastRank)
                .filter(variable -> !variable.attribute("standard_name").equals("forecast_reference_time"))
                .filter(variable -> variable.name().matches("(?i)" + names)
                        || variable.attribute("units").matches("(?i)" + units))
                .min(Comparator.comparing((Variable variable) -> position(variable) < 0)
                        .thenComparing(variable -> !grid.dimensions().contains(variable.name())))
                .orElseThrow(
                        () -> new BadFileException(
                                null,
                                grid.name(),
                                "The variable has no " + names.split("\\|", 2)[0]
                                        + " coordinate. Only grids of latitude by longitude can be read: regrid any other first"));
    }

    private Optional<Variable> named(String name) {
        return variables.stream()
                .filter(variable -> variable.name().equals(name))
                .findFirst();
    }

    private static Variable asOneRow(Variable pair) {
        return new Variable(
                pair.name(),
                pair.dimensions(),
                IntStream.concat(IntStream.of(1), Arrays.stream(pair.shape())).toArray(),
                pair.bytesPerValue(),
                pair.attributes(),
                index -> pair.cursor().at(index[1]));
    }
}
