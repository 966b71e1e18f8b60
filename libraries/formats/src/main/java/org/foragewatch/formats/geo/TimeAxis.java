package org.foragewatch.formats.geo;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.foragewatch.formats.geo.ModelCalendar.Moment;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.formats.netcdf.Variable;
import org.jspecify.annotations.Nullable;

/** The time coordinate of the CF conventions, such as "days since 1800-01-01", as steps in calendar years. */
final class TimeAxis {

    static final Pattern UNITS = Pattern.compile(
            "(?<unit>[a-z_]+?)s? +(?:since|after|from|ref) +(?<year>[-+]?\\d{1,4})(?:-(?<month>\\d{1,2})(?:-(?<day>\\d{1,2}))?)?"
                    + "(?:(?: +|T)(?<hour>\\d{1,2})(?::(?<minute>\\d{1,2})(?::(?<second>\\d{1,2}(?:\\.\\d*)?))?)?)?"
                    + " *(?:Z|UTC|GMT)? *(?:(?<sign>[-+]?)(?<zoneHour>\\d{1,2}?):?(?<zoneMinute>\\d{2})?)?",
            Pattern.CASE_INSENSITIVE);

    /** A millisecond's grace keeps a midnight that was rounded down in its own day. */
    private static final double GRACE_DAYS = 1e-8;

    /** Some files end a month's bounds on its last day, and not at the next month's start. */
    private static final double DAY_IN_MONTHS = 0.037;

    private static final double MOST_DAYS = 5e6;

    private final Variable time;
    private final ModelCalendar calendar;
    private final String unit;
    private final double origin;

    private TimeAxis(Variable time) {
        this.time = time;
        Matcher units = UNITS.matcher(time.attribute("units"));
        if (!units.matches()) {
            throw fault("The unit of time must read like \"days since 1800-01-01\", not "
                    + FileLog.quote(time.attribute("units")));
        }
        calendar = ModelCalendar.of(time);
        unit = units.group("unit").toLowerCase(Locale.ROOT);
        double zone = (part(units, "zoneHour", 0) + part(units, "zoneMinute", 0) / 60)
                * (Objects.equals(units.group("sign"), "-") ? -1 : 1);
        double hours = part(units, "hour", 0) + part(units, "minute", 0) / 60 + part(units, "second", 0) / 3600;
        origin = calendar.day((int) part(units, "year", 0), (int) part(units, "month", 1), (int) part(units, "day", 1))
                + (hours - zone) / 24;
        if (Double.isNaN(origin)) {
            throw fault("The date in " + FileLog.quote(time.attribute("units")) + " is not in the file's calendar");
        }
    }

    /** @param bounds the start and end of each time, which count before its stamp */
    static List<Step> steps(Variable time, double[] stamps, @Nullable Variable bounds) {
        TimeAxis axis = new TimeAxis(time);
        if (!time.attribute("climatology").isEmpty()) {
            throw axis.fault("This is a climatology, a mean over many years. Upload the grid of single years");
        }
        return IntStream.range(0, stamps.length)
                .mapToObj(i -> bounds == null
                        ? axis.stamp(stamps[i])
                        : axis.between(bounds.unpacked(i, 0), bounds.unpacked(i, 1), stamps[i]))
                .toList();
    }

    private Step stamp(double value) {
        double year = moment(value).years();
        return new Step(year, year);
    }

    /** Whole months are twelfths of a year, so that a year of them has their plain mean. */
    private Step between(double one, double other, double stamp) {
        if (one == other) {
            return stamp(stamp);
        }
        Moment start = moment(Math.min(one, other));
        Moment end = moment(Math.max(one, other));
        double first = Math.rint(start.months());
        double last = Math.rint(end.months());
        boolean wholeMonths = last > first
                && Math.abs(start.months() - first) < DAY_IN_MONTHS
                && Math.abs(end.months() - last) < DAY_IN_MONTHS;
        return wholeMonths ? new Step(first / 12, last / 12) : new Step(start.years(), end.years());
    }

    /** Files that count months or years mean those of the calendar, although UDUNITS gives them a fixed length. */
    private Moment moment(double value) {
        Moment moment;
        if (unit.matches("month|(?:common_)?year|yr")) {
            double months = calendar.moment(origin).months() + value * (unit.equals("month") ? 1 : 12);
            moment = new Moment(months / 12, months);
        } else {
            double day = origin + value * daysInUnit() + GRACE_DAYS;
            moment = calendar.moment(Math.abs(day) < MOST_DAYS ? day : 0);
        }
        if (!(moment.years() >= 1000 && moment.years() < 3000)) {
            throw fault("Its times are not in years from 1000 to 2999. A climatology has no years");
        }
        return moment;
    }

    private double daysInUnit() {
        return switch (unit) {
            case "week" -> 7;
            case "day", "d" -> 1;
            case "hour", "hr", "h" -> 1 / 24.0;
            case "minute", "min" -> 1 / 1440.0;
            case "second", "sec", "s" -> 1 / 86_400.0;
            case "millisecond", "msec" -> 1e-3 / 86_400;
            case "microsecond" -> 1e-6 / 86_400;
            case "nanosecond" -> 1e-9 / 86_400;
            default -> throw fault(FileLog.quote(unit) + " is no known unit of time. Count days, hours or seconds");
        };
    }

    private static double part(Matcher units, String name, double otherwise) {
        return units.group(name) == null ? otherwise : Double.parseDouble(units.group(name));
    }

    private BadFileException fault(String reason) {
        return new BadFileException(null, time.name(), reason);
    }
}
