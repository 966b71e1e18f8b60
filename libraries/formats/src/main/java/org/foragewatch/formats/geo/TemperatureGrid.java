package org.foragewatch.formats.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.netcdf.Variable;

/** A variable of sea temperature by time, latitude and longitude, at its level nearest to the surface. */
final class TemperatureGrid {

    /** Ocean models have their top level within this depth, in metres. */
    private static final double SURFACE_LAYER = 10;

    final List<Step> steps;
    final double[] latitudes;
    final double[] longitudes;
    final Thermometer thermometer;

    /** Why the values may not be the temperature of the surface; each completes "The variable ...". */
    final List<String> doubts = new ArrayList<>();

    private final Variable temperature;
    private final Coordinates coordinates;
    private final int timePosition;
    private final Coordinates.Axis rows;
    private final Coordinates.Axis columns;
    private final int[] index;

    TemperatureGrid(List<Variable> variables, Intake intake) {
        temperature = TemperatureVariable.among(variables, intake.options().column());
        intake.countUnpacked(Arrays.stream(temperature.shape())
                .asLongStream()
                .reduce(temperature.bytesPerValue(), Math::multiplyExact));
        coordinates = new Coordinates(temperature, variables);
        Variable time = coordinates.time();
        timePosition = coordinates.position(time);
        rows = coordinates.latitudes();
        columns = coordinates.longitudes();
        if (rows.position == columns.position) {
            throw new BadFileException(
                    null, name(), "The variable lies at scattered points. Regrid it to latitude by longitude");
        }
        steps = coordinates.steps(time);
        latitudes = rows.degrees;
        longitudes = columns.degrees;
        thermometer = new Thermometer(temperature, intake);
        TemperatureVariable.otherMeaning(temperature).ifPresent(other -> doubts.add("is " + other));
        index = IntStream.range(0, temperature.shape().length)
                .map(position -> position == timePosition || position == rows.position || position == columns.position
                        ? 0
                        : level(position))
                .toArray();
        coordinates.scalars().stream().filter(TemperatureGrid::isVertical).forEach(this::topLevel);
        intake.log()
                .converted(
                        "the variable " + name()
                                + " averaged over each stock's boundary by area, or taken at its position, then over each year");
    }

    String name() {
        return temperature.name();
    }

    /** Degrees Celsius, or NaN over land and under cloud. */
    double at(int time, int row, int column) {
        if (timePosition >= 0) {
            index[timePosition] = time;
        }
        index[rows.position] = rows.indices[row];
        index[columns.position] = columns.indices[column];
        return thermometer.celsius(temperature.cursor().at(index));
    }

    private int level(int position) {
        Optional<Variable> vertical = coordinates.of(position).filter(TemperatureGrid::isVertical);
        if (vertical.isEmpty() && temperature.shape()[position] > 1) {
            doubts.add("is read at the first of %d values of %s, which is not known to be the surface"
                    .formatted(
                            temperature.shape()[position],
                            temperature.dimensions().get(position)));
        }
        return vertical.map(this::topLevel).orElse(0);
    }

    /** Depths, heights and pressures all near zero at the surface. Levels counted up from the floor end there. */
    private int topLevel(Variable vertical) {
        double[] levels = coordinates.values(vertical, Double.MAX_VALUE);
        boolean up = vertical.attribute("positive").equalsIgnoreCase("up");
        int top = IntStream.range(0, levels.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> up ? -levels[i] : Math.abs(levels[i])))
                .orElse(0);
        String unit = vertical.attribute("units");
        double metres = unit.matches("(?i)m|met(?:er|re)s?|d(?:eci)?bars?|")
                ? 1
                : unit.matches("cm|centimet.*") ? 0.01 : unit.matches("km|kilomet.*") ? 1000 : 0;
        if ((up ? -levels[top] : Math.abs(levels[top])) * metres > SURFACE_LAYER) {
            doubts.add("has no level nearer to the surface than a depth of "
                    + Math.round(Math.abs(levels[top]) * metres) + " m");
        }
        return top;
    }

    private static boolean isVertical(Variable coordinate) {
        return !coordinate.attribute("positive").isEmpty()
                || coordinate.attribute("axis").equalsIgnoreCase("Z")
                || coordinate.attribute("standard_name").matches("depth|altitude|height|sea_water_pressure")
                || coordinate.attribute("units").matches("(?i)m|met(?:er|re)s?|d(?:eci)?bars?")
                || coordinate.name().matches("(?i)depth\\w?|z|zlev|altitude");
    }
}
