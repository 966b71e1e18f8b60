package org.foragewatch.formats.geo;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.formats.netcdf.Variable;
import org.foragewatch.formats.text.Keywords;

/** Tells sea surface temperature from the variables that resemble it: anomalies, errors, air and the sea floor. */
final class TemperatureVariable {

    private static final Pattern SURFACE =
            Pattern.compile("(?i)sst|analysed_sst|tos|sea_surface_(?:skin_|subskin_|foundation_)?temperature");
    private static final Pattern ANY_DEPTH = Pattern.compile(
            "(?i)thetao|temp|temperature|water_temp|sea_water_(?:potential_|conservative_)?temperature");
    private static final Keywords ANOMALY = new Keywords("anom|\\bssta\\b");
    private static final Keywords OTHER_STANDARD_NAME =
            new Keywords("air_|ice_|land_|soil_|floor|error|difference|tendency|square|number_of|status_flag");
    private static final Keywords OTHER_LONG_NAME =
            new Keywords("\\bair temp|bottom|sea.?floor|\\berror|deviation|climatolog|long.term mean");
    private static final Keywords NO_MEAN =
            new Keywords("time: +(?:\\w+: +)*(?:maximum|minimum|sum|range|variance|standard_deviation)|over years");

    private TemperatureVariable() {}

    /** @param wanted the name that the user gave, or empty */
    static Variable among(List<Variable> variables, String wanted) {
        List<Variable> grids = variables.stream()
                .filter(variable -> variable.shape().length >= 2)
                .filter(variable -> !variable.name().matches(".*_(?:bnds|bounds)"))
                .toList();
        Optional<Variable> found = wanted.isEmpty()
                ? grids.stream()
                        .filter(grid -> isNamed(SURFACE, grid) || isNamed(ANY_DEPTH, grid))
                        .filter(grid -> otherMeaning(grid).isEmpty())
                        .min(Comparator.comparing(grid -> !isNamed(SURFACE, grid)))
                : grids.stream()
                        .filter(grid -> grid.name().equalsIgnoreCase(wanted))
                        .findFirst();
        return found.orElseThrow(() -> new BadFileException(
                null,
                "column",
                "No variable is known to be sea surface temperature by time, latitude and longitude. The option column can name one of "
                        + FileLog.some(grids.stream()
                                .map(grid -> grid.name()
                                        + otherMeaning(grid)
                                                .map(other -> " (" + other + ")")
                                                .orElse(""))
                                .toList())));
    }

    /** Whether a column of this name may hold a temperature or its anomaly. */
    static boolean isKnown(String name) {
        return SURFACE.matcher(name).matches() || ANY_DEPTH.matcher(name).matches() || ANOMALY.in(name);
    }

    static boolean isAnomaly(String words) {
        return ANOMALY.in(words);
    }

    static boolean isAnomaly(Variable variable) {
        return isAnomaly(String.join(
                " ", variable.name(), variable.attribute("standard_name"), variable.attribute("long_name")));
    }

    /** What the variable is, if its attributes say that it is not the mean temperature of the sea. */
    static Optional<String> otherMeaning(Variable variable) {
        if (isAnomaly(variable)) {
            return Optional.of("an anomaly");
        }
        if (OTHER_STANDARD_NAME.in(variable.attribute("standard_name"))) {
            return Optional.of(variable.attribute("standard_name"));
        }
        if (OTHER_LONG_NAME.in(variable.attribute("long_name"))) {
            return Optional.of(FileLog.quote(variable.attribute("long_name")));
        }
        return Optional.of(variable.attribute("cell_methods"))
                .filter(NO_MEAN::in)
                .map(FileLog::quote);
    }

    private static boolean isNamed(Pattern names, Variable variable) {
        return names.matcher(variable.name()).matches()
                || names.matcher(variable.attribute("standard_name")).matches();
    }
}
