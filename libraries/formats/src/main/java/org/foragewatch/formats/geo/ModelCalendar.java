package org.foragewatch.formats.geo;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.LongUnaryOperator;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.formats.netcdf.Variable;

/**
 * A calendar of the CF conventions, section 4.4. Days are counted from the start of its year 0. Leap seconds are
 * ignored.
 */
final class ModelCalendar {

    private static final int[] MONTHS = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    private static final int FEBRUARY = 2;
    private static final int FIRST_GREGORIAN_DATE = 1582_10_15;

    /** The Julian year 0 began two days before the Gregorian one. */
    private static final int JULIAN_LEAD = 2;

    private static final ModelCalendar JULIAN = everyFourthYear(MONTHS, 0, FEBRUARY);
    private static final ModelCalendar PROLEPTIC =
            new ModelCalendar(MONTHS, FEBRUARY, ModelCalendar::gregorianLeapDays, false);

    private final int[] monthLengths;
    private final int daysInCommonYear;
    private final int leapMonth;
    private final LongUnaryOperator leapDaysBefore;
    private final boolean julianUntil1582;

    /** A moment as years and as months since the year 0, each with the fraction of the current one that has passed. */
    record Moment(double years, double months) {}

    private ModelCalendar(
            int[] monthLengths, int leapMonth, LongUnaryOperator leapDaysBefore, boolean julianUntil1582) {
        this.monthLengths = monthLengths;
        this.daysInCommonYear = Arrays.stream(monthLengths).sum();
        this.leapMonth = leapMonth;
        this.leapDaysBefore = leapDaysBefore;
        this.julianUntil1582 = julianUntil1582;
    }

    static ModelCalendar of(Variable time) {
        if (!time.attribute("month_lengths").isEmpty()) {
            return explicit(time);
        }
        return switch (time.attribute("calendar").toLowerCase(Locale.ROOT)) {
            case "", "standard", "gregorian" ->
                new ModelCalendar(MONTHS, FEBRUARY, ModelCalendar::gregorianLeapDays, true);
            case "proleptic_gregorian", "utc", "tai", "iso8601" -> PROLEPTIC;
            case "julian" -> JULIAN;
            case "noleap", "no_leap", "365_day", "365" -> withoutLeapYears(MONTHS);
            case "all_leap", "366_day", "366" -> new ModelCalendar(MONTHS, FEBRUARY, year -> year, false);
            case "360_day", "360" -> withoutLeapYears(new int[] {30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30});
            default ->
                throw new BadFileException(
                        null,
                        time.name(),
                        "The calendar " + FileLog.quote(time.attribute("calendar"))
                                + " has no known years. Set the attribute calendar to one that the CF conventions name, such as standard");
        };
    }

    /** The number of a date's day; NaN if this calendar has no such date. */
    double day(int year, int month, int day) {
        if (julianUntil1582 && year * 10_000L + month * 100L + day < FIRST_GREGORIAN_DATE) {
            return JULIAN.day(year, month, day) - JULIAN_LEAD;
        }
        if (month < 1 || month > monthLengths.length || day < 1 || day > length(year, month)) {
            return Double.NaN;
        }
        long number = start(year) + day - 1;
        for (int earlier = 1; earlier < month; earlier++) {
            number += length(year, earlier);
        }
        return (double) number;
    }

    Moment moment(double day) {
        if (julianUntil1582 && day < PROLEPTIC.day(1582, 10, 15)) {
            return JULIAN.moment(day + JULIAN_LEAD);
        }
        long year = (long) Math.floor(day / daysInCommonYear) + 1;
        while (start(year) > day) {
            year--;
        }
        double passed = day - start(year);
        double inMonth = passed;
        int month = 1;
        while (inMonth >= length(year, month)) {
            inMonth -= length(year, month++);
        }
        return new Moment(
                year + passed / (start(year + 1) - start(year)), 12 * year + month - 1 + inMonth / length(year, month));
    }

    private long start(long year) {
        return year * daysInCommonYear + leapDaysBefore.applyAsLong(year);
    }

    private int length(long year, int month) {
        boolean longer = month == leapMonth && start(year + 1) - start(year) > daysInCommonYear;
        return monthLengths[month - 1] + (longer ? 1 : 0);
    }

    private static ModelCalendar explicit(Variable time) {
        int[] lengths = Arrays.stream(time.numbers("month_lengths"))
                .mapToInt(length -> (int) length)
                .toArray();
        if (lengths.length != 12 || Arrays.stream(lengths).anyMatch(length -> length < 20 || length > 40)) {
            throw new BadFileException(null, time.name(), "month_lengths must give twelve months of 20 to 40 days");
        }
        return time.attribute("leap_year").isEmpty()
                ? withoutLeapYears(lengths)
                : everyFourthYear(lengths, (int) time.number("leap_year", 0), Math.max(1, Math.min(12, (int)
                        time.number("leap_month", FEBRUARY))));
    }

    private static ModelCalendar withoutLeapYears(int[] monthLengths) {
        return new ModelCalendar(monthLengths, FEBRUARY, year -> 0, false);
    }

    private static ModelCalendar everyFourthYear(int[] monthLengths, int leapYear, int leapMonth) {
        return new ModelCalendar(
                monthLengths, leapMonth, year -> Math.floorDiv(year + 3 - Math.floorMod(leapYear, 4), 4), false);
    }

    private static long gregorianLeapDays(long year) {
        return Math.floorDiv(year + 3, 4) - Math.floorDiv(year + 99, 100) + Math.floorDiv(year + 399, 400);
    }
}
