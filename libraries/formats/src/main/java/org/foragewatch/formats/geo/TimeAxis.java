package org.foragewatch.formats.geo;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.netcdf.Variable;

/** The time coordinate of the CF conventions, such as "days since 1800-01-01", as calendar years. */
final class TimeAxis {

    static final Pattern UNITS = Pattern.compile(
            "(second|minute|hour|day|month|year)s? since (\\d{1,4})-(\\d{1,2})-(\\d{1,2})(?:[ T](\\d{1,2}):(\\d{1,2}))?.*",
            Pattern.CASE_INSENSITIVE);

    private static final Map<String, Double> DAYS_IN =
            Map.of("second", 1 / 86_400.0, "minute", 1 / 1440.0, "hour", 1 / 24.0, "day", 1.0);
    private static final Map<String, Integer> FIXED_YEARS =
            Map.of("noleap", 365, "365_day", 365, "all_leap", 366, "366_day", 366, "360_day", 360);

    private TimeAxis() {}

    /** Each time as a year and the fraction of it that has passed. */
    static double[] years(Variable time, double[] values) {
        Matcher units = UNITS.matcher(time.attribute("units"));
        if (!units.matches()) {
            throw new BadFileException(null, time.name(), "The unit of time must read like \"days since 1800-01-01\"");
        }
        String step = units.group(1).toLowerCase(Locale.ROOT);
        String calendar = time.attribute("calendar").toLowerCase(Locale.ROOT);
        int year = Integer.parseInt(units.group(2));
        int month = Integer.parseInt(units.group(3));
        int day = Integer.parseInt(units.group(4));
        if (!DAYS_IN.containsKey(step)) {
            double months = step.equals("year") ? 12 : 1;
            return Arrays.stream(values)
                    .map(value -> year + (month - 1 + value * months) / 12)
                    .toArray();
        }
        double timeOfDay = units.group(5) == null
                ? 0
                : Integer.parseInt(units.group(5)) / 24.0 + Integer.parseInt(units.group(6)) / 1440.0;
        DoubleStream days = Arrays.stream(values).map(value -> timeOfDay + value * DAYS_IN.getOrDefault(step, 1.0));
        Integer yearLength = FIXED_YEARS.get(calendar);
        if (yearLength != null) {
            int before = yearLength == 360
                    ? 30 * (month - 1) + day - 1
                    : LocalDate.of(yearLength == 366 ? 2000 : 2001, month, day).getDayOfYear() - 1;
            return days.map(elapsed -> year + (before + elapsed) / yearLength).toArray();
        }
        // The standard calendar is Julian before October 1582, which matters to files that count from the year 1.
        boolean julian = year < 1583 && !calendar.equals("proleptic_gregorian");
        LocalDate origin = LocalDate.of(year, month, day).plusDays(julian ? year / 100 - year / 400 - 2 : 0);
        return days.map(elapsed -> decimalYear(origin, elapsed)).toArray();
    }

    private static double decimalYear(LocalDate origin, double elapsedDays) {
        // A millisecond's grace keeps a midnight that was rounded down in its own day.
        double whole = Math.floor(elapsedDays + 1e-8);
        LocalDate date = origin.plusDays((long) whole);
        return date.getYear() + (date.getDayOfYear() - 1 + Math.max(0, elapsedDays - whole)) / date.lengthOfYear();
    }
}
