package org.foragewatch.formats.geo;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.formats.netcdf.Variable;
import org.foragewatch.formats.text.Header;

/** A NetCDF variable of sea surface temperature by time, latitude and longitude. Of any other dimension, the first level is read. */
final class TemperatureGrid {

    private static final Pattern NAMES =
            Pattern.compile("(?i)sst|analysed_sst|tos|thetao|temp|temperature|water_temp|sea_surface_\\w*temperature");
    private static final int MAX_COORDINATES = 1_000_000;

    /** Colder or warmer than any sea: a code for land or ice that the attributes do not declare. */
    private static final double COLDEST = -5;

    private static final double WARMEST = 50;

    final double[] years;
    final double[] latitudes;
    final double[] longitudes;
    private final Variable temperature;
    private final int timeAxis;
    private final int latitudeAxis;
    private final int longitudeAxis;
    private final int[] index;
    private final double scale;
    private final double offset;
    private final float fill;
    private final float missing;

    TemperatureGrid(List<Variable> variables, Intake intake) {
        temperature = temperature(variables, intake.options().column());
        intake.countUnpacked(Arrays.stream(temperature.shape())
                .asLongStream()
                .reduce(temperature.bytesPerValue(), Math::multiplyExact));
        Variable time = coordinate(variables, "time|t", TimeAxis.UNITS.pattern());
        Variable latitude = coordinate(variables, "lat|latitude", "degrees?_?n(?:orth)?");
        Variable longitude = coordinate(variables, "lon|longitude", "degrees?_?e(?:ast)?");
        timeAxis = axis(time);
        latitudeAxis = axis(latitude);
        longitudeAxis = axis(longitude);
        years = TimeAxis.years(time, values(time, Double.MAX_VALUE));
        latitudes = values(latitude, 90);
        longitudes = values(longitude, 720);
        if (Arrays.stream(years).anyMatch(year -> year < 1000 || year >= 3000)) {
            throw new BadFileException(
                    null, time.name(), "Its times are not in years from 1000 to 2999. A climatology has no years");
        }
        index = new int[temperature.shape().length];
        scale = temperature.number("scale_factor", 1);
        offset = temperature.number("add_offset", 0) + toCelsius(intake);
        fill = (float) temperature.number("_FillValue", Double.NaN);
        missing = (float) temperature.number("missing_value", Double.NaN);
        intake.log()
                .converted(
                        "the variable " + temperature.name()
                                + " averaged over each stock's boundary by area, or taken at its position, then over each year");
    }

    /** Degrees Celsius, or NaN over land. */
    double at(int time, int row, int column) {
        index[timeAxis] = time;
        index[latitudeAxis] = row;
        index[longitudeAxis] = column;
        double stored = temperature.cursor().at(index);
        double celsius = stored * scale + offset;
        return (float) stored == fill || (float) stored == missing || celsius < COLDEST || celsius > WARMEST
                ? Double.NaN
                : celsius;
    }

    private static Variable temperature(List<Variable> variables, String wanted) {
        List<Variable> grids = variables.stream()
                .filter(variable -> variable.shape().length >= 3)
                .toList();
        return grids.stream()
                .filter(grid -> wanted.isEmpty()
                        ? NAMES.matcher(grid.name()).matches()
                                || NAMES.matcher(grid.attribute("standard_name"))
                                        .matches()
                        : grid.name().equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() -> new BadFileException(
                        null,
                        "column",
                        "No variable is known to be sea surface temperature by time, latitude and longitude. The option column can name one of "
                                + grids.stream().map(Variable::name).toList()));
    }

    private Variable coordinate(List<Variable> variables, String names, String units) {
        return variables.stream()
                .filter(variable -> variable.shape().length == 1 && axis(variable) >= 0)
                .filter(variable -> variable.name().matches("(?i)" + names)
                        || variable.attribute("units").matches("(?i)" + units))
                .findFirst()
                .orElseThrow(() -> new BadFileException(
                        null,
                        temperature.name(),
                        "The variable has no " + names.split("\\|", 2)[0]
                                + " coordinate. Only regular grids can be read"));
    }

    private int axis(Variable coordinate) {
        return temperature.dimensions().indexOf(coordinate.dimensions().get(0));
    }

    private double[] values(Variable coordinate, double largest) {
        int length = coordinate.shape()[0];
        if (length == 0 || length > MAX_COORDINATES || length != temperature.shape()[axis(coordinate)]) {
            throw new BadFileException(null, coordinate.name(), "The coordinate is empty, or does not fit the grid");
        }
        double[] values = IntStream.range(0, length)
                .mapToDouble(i -> coordinate.cursor().at(i))
                .toArray();
        if (!Arrays.stream(values).allMatch(value -> Math.abs(value) <= largest)) {
            throw new BadFileException(
                    null, coordinate.name(), "The coordinate has values that are missing or out of range");
        }
        return values;
    }

    private double toCelsius(Intake intake) {
        String unit =
                temperature.attribute("units").isEmpty() ? intake.options().unit() : temperature.attribute("units");
        String key = Header.key(unit).replaceFirst("^deg(?:rees?)?", "");
        if (key.equals("k") || key.equals("kelvin")) {
            intake.log().converted("sst: kelvin to degC");
            return -273.15;
        }
        if (!key.matches("c|celsius|centigrade")) {
            throw new BadFileException(
                    null,
                    temperature.name(),
                    "Its unit " + FileLog.quote(unit)
                            + " is neither Celsius nor kelvin. For a file that states none, set the option unit");
        }
        return 0;
    }
}
