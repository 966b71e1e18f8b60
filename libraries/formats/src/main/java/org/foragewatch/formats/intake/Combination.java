package org.foragewatch.formats.intake;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.foragewatch.formats.text.Decimals;
import org.foragewatch.ledger.YearSpans;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;
import org.jspecify.annotations.Nullable;

/** How several rows of one stock, metric and year become one value. */
public enum Combination {
    SUM,
    MEAN;

    /** A leap year does not make the others short of days. */
    private static final int DAYS_IN_A_YEAR = 365;

    /** The rows of one year. They are added in decimal, so that their order does not count. */
    private static final class Total {
        private BigDecimal sum = BigDecimal.ZERO;
        private int rows;
    }

    /** One series of values that share a unit. Years with fewer rows than usual get a warning. */
    Series combine(List<SeriesSink> sinks, @Nullable Integer assessed) {
        SortedMap<Integer, Total> totals = new TreeMap<>();
        for (SeriesSink sink : sinks) {
            for (int i = 0; i < sink.values.size(); i++) {
                Total total = totals.computeIfAbsent(sink.values.year(i), year -> new Total());
                total.sum = total.sum.add(Decimals.of(sink.values.value(i)));
                total.rows++;
            }
        }
        SeriesSink first = sinks.get(0);
        SeriesSink.Key key = first.key;
        double[] values = totals.values().stream().mapToDouble(this::value).toArray();
        if (totals.values().stream().anyMatch(total -> total.rows > 1)) {
            report(first, totals);
        }
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            key.file().error(null, key.column(), "A sum for " + key.stock() + " is too large");
            Arrays.fill(values, 0);
        }
        int[] years = totals.keySet().stream().mapToInt(Integer::intValue).toArray();
        return new Series(key.stock(), key.metric(), first.unit.label(), assessed, years, values);
    }

    private double value(Total total) {
        return this == SUM || total.rows == 1
                ? total.sum.doubleValue()
                : total.sum
                        .divide(BigDecimal.valueOf(total.rows), MathContext.DECIMAL128)
                        .doubleValue();
    }

    private void report(SeriesSink sink, SortedMap<Integer, Total> totals) {
        SeriesSink.Key key = sink.key;
        String metric = key.metric().label();
        String word = name().toLowerCase(Locale.ROOT);
        if (this == SUM && !key.metric().scalesWithStock() && key.metric().quantity() != Metric.Quantity.RATE) {
            key.file().error(null, "combine", "Values of " + metric + " cannot be added up: set combine to mean");
        }
        key.file().converted(metric + ": the " + word + " of each year's rows");
        int usual = usualRows(totals.values());
        List<Integer> fewer = totals.entrySet().stream()
                .filter(year -> year.getValue().rows < usual && year.getValue().rows != DAYS_IN_A_YEAR)
                .map(Map.Entry::getKey)
                .toList();
        if (!fewer.isEmpty()) {
            key.file()
                    .warn(
                            "fewer-rows",
                            key.stock(),
                            key.metric(),
                            fewer,
                            "%s %s, %s: the %s is of fewer rows than the usual %d, and may cover only part of the whole."
                                    .formatted(key.stock(), metric, YearSpans.of(fewer), word, usual));
        }
    }

    /** The commonest number of rows in a year; of two that are as common, the larger. */
    private static int usualRows(Collection<Total> totals) {
        Map<Integer, Long> years =
                totals.stream().collect(Collectors.groupingBy(total -> total.rows, Collectors.counting()));
        return Collections.max(
                        years.entrySet(),
                        Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .getKey();
    }
}
