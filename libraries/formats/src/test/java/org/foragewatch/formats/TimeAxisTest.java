package org.foragewatch.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.foragewatch.ledger.DataWarning;
import org.foragewatch.science.data.Metric;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which year a temperature belongs to, and whether that year is whole. */
class TimeAxisTest {

    private static final List<String> CALENDARS =
            List.of("standard", "proleptic_gregorian", "julian", "noleap", "all_leap", "360_day");
    private static final Map<String, Integer> IN_A_DAY = Map.of("days", 1, "hr", 24, "minutes", 1440, "s", 86_400);
    private static final String DAYS = "days since 2001-01-01";

    @Property(tries = 150, seed = "15")
    void monthsGiveTheirYearsMeanInAnyCalendarAndALostMonthLosesItsYear(@ForAll long seed) {
        Random random = new Random(seed);
        String calendar = CALENDARS.get(random.nextInt(CALENDARS.size()));
        String unit = IN_A_DAY.keySet().stream().sorted().toList().get(random.nextInt(IN_A_DAY.size()));
        int origin = 12 * (1 + random.nextInt(2100)) + random.nextInt(12);
        int year = 1895 + random.nextInt(110);
        int lost = random.nextInt(36);
        int[] months = IntStream.range(0, 36).filter(month -> month != lost).toArray();
        double[] values = random.doubles(36, 0, 25).toArray();
        double[] starts = monthStarts(calendar, origin, 12 * year, 37);
        boolean bounded = random.nextBoolean();
        double phase = random.nextInt(bounded ? 3 : 2) / 2.0;
        int perDay = IN_A_DAY.getOrDefault(unit, 0);

        GridFile file = new GridFile(
                        "%s since %d-%d-1 00:00:00".formatted(unit, origin / 12, origin % 12 + 1),
                        Arrays.stream(months)
                                .mapToDouble(m -> perDay * (starts[m] + phase * (starts[m + 1] - starts[m])))
                                .toArray())
                .set("time", "calendar", calendar)
                .byTime(Arrays.stream(months).mapToDouble(m -> values[m]).toArray());
        if (bounded) {
            file.bounds(Arrays.stream(months)
                    .boxed()
                    .flatMapToDouble(m -> DoubleStream.of(perDay * starts[m], perDay * starts[m + 1]))
                    .toArray());
        }

        Map<Integer, Double> means = file.upload().series("a", Metric.SST).byYear();
        assertThat(means).hasSize(2).doesNotContainKey(year + lost / 12);
        means.forEach((when, mean) -> assertThat(mean)
                .isCloseTo(
                        Arrays.stream(values, 12 * (when - year), 12 * (when - year + 1))
                                        .sum()
                                / 12,
                        within(1e-6)));
    }

    @Property(tries = 40, seed = "15")
    void daysAndWeeksAreAYearOnlyIfNoSeasonIsMissing(@ForAll long seed) {
        Random random = new Random(seed);
        int step = List.of(1, 5, 7, 8).get(random.nextInt(4));
        int year = 1990 + random.nextInt(30);
        LocalDate start = LocalDate.of(year, 1, 1);
        int gapStart = start.lengthOfYear() + random.nextInt(340);
        double[] days = IntStream.iterate(
                        random.nextInt(step),
                        day -> day < ChronoUnit.DAYS.between(start, start.plusYears(2)),
                        day -> day + step)
                .filter(day -> day < gapStart || day > gapStart + 20)
                .asDoubleStream()
                .toArray();

        Uploads upload = new GridFile("days since " + start, days).upload();

        assertThat(upload.series("a", Metric.SST).byYear()).containsExactly(entry(year, 10.0));
        assertThat(upload.read().warnings()).extracting(DataWarning::years).containsExactly(List.of(year + 1));
    }

    @ParameterizedTest
    @CsvSource({
        "hours since 2000-12-31 18:00:00 -6:00,2001",
        "hours since 2001-1-1 0:0:0.0 +0530,2000",
        "hours since 2001-01-01T00:00:00Z,2001",
        "hours since 2000-12-31 23:59:59.5 UTC,2000",
        "d since 2001-01,2001"
    })
    void theOriginMayHaveATimeAndAZone(String unit, int year) {
        assertThat(new GridFile(unit, 0).upload().read().warnings())
                .extracting(DataWarning::years)
                .containsExactly(List.of(year));
    }

    @Test
    void aFileMayDefineItsOwnCalendar() {
        GridFile file = new GridFile(
                        "days since 1-1-1",
                        IntStream.range(0, 12)
                                .mapToDouble(m -> 2000 * 384 + 32 * m)
                                .toArray())
                .set("time", "calendar", "126 kyr B.P.");
        assertThat(file.upload().error().message()).contains("calendar");

        file.set("time", "month_lengths", IntStream.range(0, 12).map(m -> 32).toArray());
        assertThat(file.upload().series("a", Metric.SST).years()).containsExactly(2001);
    }

    @Test
    void unequalStepsWeighByTheirLength() {
        GridFile file = new GridFile(DAYS, 45, 200).bounds(0, 90, 90, 365).byTime(4, 12);

        assertThat(file.upload().series("a", Metric.SST).byYear()).containsExactly(entry(2001, 10.0));
    }

    @Test
    void boundsMayEndOnTheLastDayOfTheirMonths() {
        GridFile file = new GridFile(DAYS, 0, 181).bounds(0, 180, 181, 364).byTime(4, 12);

        assertThat(file.upload().series("a", Metric.SST).byYear()).containsExactly(entry(2001, 8.0));
    }

    @Test
    void aMeanFromJulyToJuneIsNoCalendarYear() {
        Uploads upload = new GridFile(DAYS, 365, 730).bounds(181, 546, 546, 911).upload();

        assertThat(upload.tables().series()).isEmpty();
        assertThat(upload.read().warnings()).extracting(DataWarning::years).containsExactly(List.of(2001, 2002, 2003));
    }

    @Test
    void yearlyStampsWithoutBoundsAreMeansOnlyWhereMeansAreStamped() {
        assertThat(new GridFile(DAYS, 0, 365, 730).upload().read().warnings())
                .extracting(DataWarning::check, DataWarning::years)
                .containsExactly(tuple("time-assumed", List.of(2001, 2002, 2003)));
        assertThat(new GridFile(DAYS, 196, 561, 926).upload().tables().series()).isEmpty();
    }

    @Test
    void halfAYearSentTwiceIsNoYear() {
        double[] half = {0, 1, 2, 3, 4, 5};
        Uploads upload = new GridFile("months since 2001-01-01", half)
                .upload()
                .and("again", new GridFile("months since 2001-01-15", half).bytes());

        assertThat(upload.tables().series()).isEmpty();
    }

    @Test
    void aClimatologyIsRefused() {
        assertThat(GridFile.monthly()
                        .set("time", "climatology", "spans")
                        .upload()
                        .error()
                        .message())
                .contains("climatology");
    }

    /** Days from the origin to the starts of some months, counted one month at a time. Months run from the year 0. */
    private static double[] monthStarts(String calendar, int origin, int first, int count) {
        return IntStream.range(first, first + count)
                .mapToDouble(month -> Integer.signum(month - origin)
                        * IntStream.range(Math.min(origin, month), Math.max(origin, month))
                                .map(passed -> days(calendar, passed / 12, passed % 12 + 1))
                                .sum())
                .toArray();
    }

    private static int days(String calendar, int year, int month) {
        if (calendar.equals("standard") && year == 1582 && month == 10) {
            return 21;
        }
        boolean leap = switch (calendar) {
            case "noleap" -> false;
            case "all_leap" -> true;
            case "julian" -> year % 4 == 0;
            default -> calendar.equals("standard") && year < 1583 ? year % 4 == 0 : Year.isLeap(year);
        };
        return calendar.equals("360_day") ? 30 : Month.of(month).length(leap);
    }
}
