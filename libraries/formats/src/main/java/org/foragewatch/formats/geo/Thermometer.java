package org.foragewatch.formats.geo;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.TemperatureScale;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.formats.netcdf.Variable;

/** Turns a variable's stored numbers into degrees Celsius, by the CF conventions' rules for packed and missing data. */
final class Thermometer {

    /** Colder or warmer than any sea: a code for land or ice that the attributes do not declare. */
    private static final double COLDEST = -5;

    private static final double WARMEST = 50;
    private static final double LARGEST_ANOMALY = 20;

    /** What NetCDF writes for an unset short and an unset float. */
    private static final double[] DEFAULT_FILLS = {-32_767, 9.969_209_968_386_869e36};

    private final boolean anomaly;
    private final TemperatureScale unit;
    private final double scale;
    private final double offset;
    private final double wrap;
    private final double[] missing;
    private final Limit lowest;
    private final Limit highest;
    private double impossible = Double.NaN;

    /** One end of the valid range. NaN excludes nothing. */
    private record Limit(double value, boolean packed) {
        double excess(double stored, double unpacked) {
            return (float) (packed ? stored : unpacked) - (float) value;
        }
    }

    Thermometer(Variable variable, Intake intake) {
        String stated = variable.attribute("units").isEmpty() ? intake.options().unit() : variable.attribute("units");
        unit = TemperatureScale.named(stated)
                .orElseThrow(
                        () -> new BadFileException(
                                null,
                                variable.name(),
                                "Its unit " + FileLog.quote(stated)
                                        + " is not Celsius, kelvin or Fahrenheit. For a file that states none, set the option unit"));
        if (unit != TemperatureScale.CELSIUS) {
            intake.log().converted("sst: " + unit + " to degC");
        }
        anomaly = TemperatureVariable.isAnomaly(variable);
        scale = variable.number("scale_factor", 1);
        offset = variable.number("add_offset", 0);
        wrap = variable.attribute("_Unsigned").equalsIgnoreCase("true")
                ? Math.pow(2, Byte.SIZE * variable.bytesPerValue())
                : 0;
        double[] fills = variable.attribute("_FillValue").isEmpty() && wrap == 0
                ? DEFAULT_FILLS
                : variable.numbers("_FillValue");
        missing = DoubleStream.concat(Arrays.stream(fills), Arrays.stream(variable.numbers("missing_value")))
                .map(this::unsigned)
                .toArray();
        double[] range = variable.numbers("valid_range");
        double low = range.length == 2 ? range[0] : variable.number("valid_min", Double.NaN);
        double high = range.length == 2 ? range[1] : variable.number("valid_max", Double.NaN);
        // The range should be packed as the data are, but NOAA's older files give it in decimal degrees.
        String text =
                variable.attribute("valid_range") + variable.attribute("valid_min") + variable.attribute("valid_max");
        boolean packed = !text.contains(".") || !DoubleStream.of(low, high).allMatch(this::mayBeDegrees);
        lowest = new Limit(packed ? unsigned(low) : low, packed);
        highest = new Limit(packed ? unsigned(high) : high, packed);
    }

    /** NaN if the number stands for no value. */
    double celsius(double number) {
        double stored = unsigned(number);
        for (double code : missing) {
            if ((float) stored == (float) code) {
                return Double.NaN;
            }
        }
        double unpacked = stored * scale + offset;
        if (lowest.excess(stored, unpacked) < 0 || highest.excess(stored, unpacked) > 0) {
            return Double.NaN;
        }
        double celsius = anomaly ? unit.celsius(unpacked) - unit.celsius(0) : unit.celsius(unpacked);
        if (anomaly ? Math.abs(celsius) > LARGEST_ANOMALY : celsius < COLDEST || celsius > WARMEST) {
            impossible = unpacked;
            return Double.NaN;
        }
        return celsius;
    }

    /** A value met so far that no sea has, and that the file does not declare as missing; else NaN. */
    double impossible() {
        return impossible;
    }

    String label() {
        return anomaly ? "degC anomaly" : "degC";
    }

    private boolean mayBeDegrees(double limit) {
        return Double.isNaN(limit) || (unit.celsius(limit) >= -20 && unit.celsius(limit) <= 60);
    }

    private double unsigned(double number) {
        return number < 0 ? number + wrap : number;
    }
}
