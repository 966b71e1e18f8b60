package org.foragewatch.formats.spict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.SeriesSink;
import org.foragewatch.formats.text.Decimals;
import org.foragewatch.formats.text.Row;
import org.foragewatch.ledger.YearSpans;
import org.foragewatch.science.data.Metric;

/** One fleet's observations, which may be finer than a year. */
final class Observations {

    /** Times are written to a few decimals, so one month may not end exactly where the next starts. */
    private static final double ROUNDING = 0.02;

    private final Intake intake;
    private final List<Observation> all = new ArrayList<>();

    private record Observation(double start, double end, double value, int row) {

        /** SPiCT works on logarithms, and removes zeros with the negative and missing values. */
        boolean isUsed() {
            return value > 0;
        }
    }

    Observations(Intake intake) {
        this.intake = intake;
    }

    /** @param end NaN if it is not stated */
    void add(Row row, double start, double end, int column) {
        double value = row.number(column);
        if (row.isSound()) {
            intake.countPending();
            all.add(new Observation(start, end, value, row.line()));
        }
    }

    /** Adds up each year's intervals. One of no stated length lasts, as in SPiCT, for the shortest gap between times. */
    void storeCatch(String stock, String heading) {
        double[] starts =
                all.stream().mapToDouble(Observation::start).sorted().distinct().toArray();
        double step = IntStream.range(1, starts.length)
                .mapToDouble(i -> starts[i] - starts[i - 1])
                .reduce(1, Math::min);
        SeriesSink series = intake.series(stock, Metric.CATCH, "", null, heading);
        List<Integer> partial = new ArrayList<>();
        List<Integer> shifted = new ArrayList<>();
        byYear(Observation::start).forEach((year, parts) -> {
            if (!fillOneYear(parts, step)) {
                partial.add(year);
                return;
            }
            if (parts.size() > 1) {
                intake.log().converted("catches within a year added up");
            }
            if (parts.get(0).start() - year > (parts.size() == 1 ? ROUNDING : 1.0 / parts.size())) {
                shifted.add(year);
            }
            series.add(year, sum(parts), parts.get(0).row());
        });
        intake.leaveOut(
                stock,
                Metric.CATCH,
                partial,
                "its intervals above zero do not fill exactly one year. A column dtc can state their lengths");
        leaveOutZeros(stock, Metric.CATCH, partial);
        warn(
                "time-assumed",
                stock,
                Metric.CATCH,
                shifted,
                "each catch runs into the next year, and was stored under the year in which it starts");
    }

    void storeIndex(String stock, String label, String heading) {
        SeriesSink series = intake.series(stock, Metric.INDEX, label, null, heading);
        SortedMap<Integer, List<Observation>> years = byYear(part -> (part.start() + part.end()) / 2);
        years.forEach((year, parts) -> {
            if (parts.size() > 1) {
                intake.log().converted("index values within a year averaged");
            }
            series.add(year, sum(parts) / parts.size(), parts.get(0).row());
        });
        int usual = years.values().stream()
                .collect(Collectors.groupingBy(List::size, TreeMap::new, Collectors.counting()))
                .descendingMap()
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
        warn(
                "time-assumed",
                stock,
                Metric.INDEX,
                years.keySet().stream()
                        .filter(year -> years.getOrDefault(year, List.of()).size() < usual)
                        .toList(),
                "the mean is of fewer observations than the usual " + usual + ", so it may be of other seasons");
        leaveOutZeros(stock, Metric.INDEX, List.of());
    }

    private static boolean fillOneYear(List<Observation> parts, double step) {
        double reached = parts.get(0).start();
        for (Observation part : parts) {
            if (Math.abs(part.start() - reached) > ROUNDING) {
                return false;
            }
            reached = Double.isNaN(part.end()) ? part.start() + step : part.end();
        }
        return Math.abs(reached - parts.get(0).start() - 1) <= ROUNDING;
    }

    private void leaveOutZeros(String stock, Metric metric, List<Integer> alreadyNamed) {
        List<Integer> years = all.stream()
                .filter(part -> part.value() <= 0)
                .map(part -> (int) part.start())
                .filter(year -> !alreadyNamed.contains(year))
                .toList();
        intake.leaveOut(
                stock,
                metric,
                years,
                "SPiCT takes observations of zero or less as missing. Upload true zeros as a native series");
    }

    private void warn(String check, String stock, Metric metric, List<Integer> years, String remark) {
        if (!years.isEmpty()) {
            intake.log()
                    .warn(
                            check,
                            stock,
                            metric,
                            years,
                            "%s %s, %s: %s.".formatted(stock, metric.label(), YearSpans.of(years), remark));
        }
    }

    private SortedMap<Integer, List<Observation>> byYear(ToDoubleFunction<Observation> time) {
        return all.stream()
                .filter(Observation::isUsed)
                .sorted(Comparator.comparingDouble(Observation::start))
                .collect(Collectors.groupingBy(
                        part -> (int) (time.applyAsDouble(part) + 1e-6), TreeMap::new, Collectors.toList()));
    }

    private static double sum(List<Observation> parts) {
        return parts.stream().mapToDouble(Observation::value).reduce(0, Decimals::sum);
    }
}
