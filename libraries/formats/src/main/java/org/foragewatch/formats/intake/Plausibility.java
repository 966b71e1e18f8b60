package org.foragewatch.formats.intake;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.foragewatch.formats.text.Decimals;
import org.foragewatch.ledger.YearSpans;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;
import org.jspecify.annotations.Nullable;

/** Warns of values and years that can hardly be true, whichever reader found them. It changes nothing. */
final class Plausibility {

    /** What programs write for a missing value, without its sign. */
    private static final double[] CODES = DoubleStream.of(
                    1,
                    9,
                    9.99,
                    99,
                    99.9,
                    99.99,
                    888,
                    999,
                    999.9,
                    999.99,
                    999.999,
                    8888,
                    9999,
                    9999.9,
                    9999.99,
                    32_767,
                    32_768,
                    99_999,
                    99_999.9,
                    999_999,
                    9_999_999,
                    99_999_999,
                    999_999_999,
                    1e20,
                    1e30,
                    1e34,
                    1e35,
                    1e36,
                    9.96921e36)
            .sorted()
            .toArray();

    /** Well above the largest stocks and fisheries: tens of millions of tonnes, and 13 million of anchoveta in a year. */
    private static final double MOST_TONNES = 1e8;

    private static final double MOST_TONNES_CAUGHT = 2e7;
    private static final double MOST_INDIVIDUALS = 1e15;

    /** Fewer than 1 in 100 fish outlive a year of this. */
    private static final double HIGHEST_MORTALITY = 5;

    private static final double COLDEST_SEA = -3;
    private static final double WARMEST_SEA = 40;
    private static final int EARLIEST_YEAR = 1500;

    /** Assessments project a year or two ahead. */
    private static final int YEARS_AHEAD = 2;

    private final SeriesSink sink;
    private final Values values;
    private final double factor;

    private Plausibility(SeriesSink sink) {
        this.sink = sink;
        values = sink.values;
        factor = sink.unit.factor().doubleValue();
    }

    static void check(SeriesSink sink, @Nullable Integer assessmentYear, int thisYear) {
        Plausibility check = new Plausibility(sink);
        BitSet codes = check.codes();
        check.warn(
                "missing-value-code",
                codes,
                "looks like a code for a missing value, and was stored as a number. Leave the cell empty or write NA");
        check.checkRange(codes);
        check.checkYears(assessmentYear, thisYear);
    }

    /** A catch of 999 t is no code among others of its size, so a short code must stand apart from its series. */
    private BitSet codes() {
        BitSet suspects =
                where(i -> Arrays.binarySearch(CODES, Math.abs(stated(i))) >= 0 && (stated(i) < 0 || stated(i) >= 99));
        if (suspects.isEmpty()) {
            return suspects;
        }
        double[] others = where(i -> !suspects.get(i)).stream()
                .mapToDouble(this::stated)
                .sorted()
                .toArray();
        return where(i -> suspects.get(i) && standsApart(stated(i), others));
    }

    private boolean standsApart(double code, double[] sortedOthers) {
        double size = Math.abs(code);
        String digits = Decimals.text(size).replace(".", "");
        if (digits.startsWith("99999") || sortedOthers.length == 0) {
            return code <= -99 || digits.startsWith("9999");
        }
        double least = sortedOthers[0];
        double most = sortedOthers[sortedOthers.length - 1];
        if (code < 0) {
            boolean neverNegative = least >= 0 && sink.key.metric() != Metric.SST && sortedOthers.length > 2;
            return neverNegative || (size > 1 && size > 3 * Math.max(-least, code <= -99 ? 0 : most));
        }
        return code > (code < 999 ? 10 : 3) * most || (code >= 999 && code < least / 10);
    }

    private void checkRange(BitSet codes) {
        Metric metric = sink.key.metric();
        String unit = sink.unit.label();
        if (metric == Metric.SST) {
            TemperatureScale scale = TemperatureScale.named(unit).orElse(TemperatureScale.CELSIUS);
            double coldest = unit.contains("anom") ? -WARMEST_SEA : COLDEST_SEA;
            warnOfValues(
                    codes,
                    i -> scale.celsius(values.value(i)) < coldest || scale.celsius(values.value(i)) > WARMEST_SEA,
                    "is a temperature that no sea has, in " + scale);
        } else if (metric == Metric.FISHING_MORTALITY) {
            warnAbove(HIGHEST_MORTALITY, codes, "is a yearly rate that hardly any fish would outlive");
        } else if (metric == Metric.EXPLOITATION_RATE && unit.equals(Unit.RATIO)) {
            warnAbove(1, codes, "is more than the whole stock: it may be a percentage, or a share of only a part");
        } else if (metric == Metric.CATCH && unit.equals(Series.TONNES)) {
            warnAbove(MOST_TONNES_CAUGHT, codes, "is more than any fishery has caught in a year");
        } else if (metric.isAmount() && unit.equals(Series.TONNES)) {
            warnAbove(MOST_TONNES, codes, "is more than any assessed stock weighs");
        } else if (metric.isAmount() && unit.equals(Series.INDIVIDUALS)) {
            warnAbove(MOST_INDIVIDUALS, codes, "is more than any assessed stock numbers");
        }
    }

    private void warnAbove(double most, BitSet codes, String remark) {
        warnOfValues(codes, i -> values.value(i) > most, remark);
    }

    private void warnOfValues(BitSet codes, IntPredicate test, String remark) {
        BitSet found = where(test);
        found.andNot(codes);
        warn("implausible-value", found, remark + ". Check the value and its unit");
    }

    private void checkYears(@Nullable Integer assessmentYear, int thisYear) {
        int assessed = Objects.requireNonNullElse(assessmentYear, thisYear);
        int last = Math.min(assessed + YEARS_AHEAD, thisYear + 1);
        BitSet late = where(i -> values.year(i) > last);
        if (!late.isEmpty()) {
            warn(
                    "implausible-year",
                    late,
                    "is dated after %s, and was stored as observed. Remove forecasts, or set through_year"
                            .formatted(assessed < thisYear ? "the assessment of " + assessed : "the present"));
        }
        warn(
                "implausible-year",
                where(i -> values.year(i) < EARLIEST_YEAR),
                "is dated before " + EARLIEST_YEAR + ". Check that these are calendar years, and not a model's steps");
        if (assessed > thisYear + 1) {
            warn(
                    "implausible-year",
                    where(i -> true),
                    "is of an assessment in " + assessed + ", which would outrank every real one. Check that year");
        }
    }

    private void warn(String check, BitSet found, String remark) {
        if (found.isEmpty()) {
            return;
        }
        SeriesSink.Key key = sink.key;
        int first = found.nextSetBit(0);
        List<Integer> years =
                found.stream().map(values::year).distinct().sorted().boxed().toList();
        String value = (Decimals.text(stated(first)) + " " + key.statedUnit()).strip();
        key.file()
                .warn(
                        check,
                        key.stock(),
                        key.metric(),
                        years,
                        "%s %s, %s: %s in row %d of %s %s."
                                .formatted(
                                        key.stock(),
                                        key.metric().label(),
                                        YearSpans.of(years),
                                        value,
                                        values.row(first),
                                        key.file().name(),
                                        remark));
    }

    /** The value before its unit was converted, to nine decimals. */
    private double stated(int index) {
        double value = values.value(index);
        if (factor == 1) {
            return value;
        }
        double stated = value / factor;
        return Math.abs(stated) < 1e6 ? Math.rint(stated * 1e9) / 1e9 : Math.rint(stated * 1e3) / 1e3;
    }

    private BitSet where(IntPredicate test) {
        BitSet found = new BitSet(0);
        for (int i = 0; i < values.size(); i++) {
            if (test.test(i)) {
                found.set(i);
            }
        }
        return found;
    }
}
