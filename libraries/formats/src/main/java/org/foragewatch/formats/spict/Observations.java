package org.foragewatch.formats.spict;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.SeriesSink;
import org.foragewatch.formats.text.Decimals;
import org.foragewatch.formats.text.Row;
import org.foragewatch.science.data.Metric;

/** One fleet's observations, which may be finer than a year. */
final class Observations {

    /** Times are written to a few decimals, so twelve months may not add up to exactly one. */
    private static final double ROUNDING = 0.02;

    private final Intake intake;
    private final List<Observation> all = new ArrayList<>();

    private record Observation(double start, double end, double value, int row) {}

    Observations(Intake intake) {
        this.intake = intake;
    }

    /** @param end NaN if it lasts until the next observation */
    void add(Row row, double start, double end, int column) {
        double value = row.number(column);
        if (value < 0) {
            intake.log().skipped("negative observations", "SPiCT takes them as missing");
        } else if (!Double.isNaN(value) && row.isSound()) {
            intake.countPending();
            all.add(new Observation(start, end, value, row.line()));
        }
    }

    /** Adds up each year's intervals. A year that they do not cover exactly is left out. */
    void storeCatch(String stock, String heading) {
        double[] starts =
                all.stream().mapToDouble(Observation::start).sorted().distinct().toArray();
        double step = IntStream.range(1, starts.length)
                .mapToDouble(i -> starts[i] - starts[i - 1])
                .reduce(1, Math::min);
        SeriesSink series = intake.series(stock, Metric.CATCH, "", null, heading);
        byYear(Observation::start).forEach((year, parts) -> {
            double covered = parts.stream()
                    .mapToDouble(part -> Double.isNaN(part.end()) ? step : part.end() - part.start())
                    .sum();
            if (Math.abs(covered - 1) > (parts.size() > 4 ? 3 : 1) * ROUNDING) {
                intake.log().skipped("the catch of " + year, "its intervals do not add up to one year");
                return;
            }
            if (parts.size() > 1) {
                intake.log().converted("catches within a year added up");
            }
            series.add(year, sum(parts), parts.get(0).row());
        });
    }

    void storeIndex(String stock, String label, String heading) {
        SeriesSink series = intake.series(stock, Metric.INDEX, label, null, heading);
        byYear(part -> (part.start() + part.end()) / 2).forEach((year, parts) -> {
            if (parts.size() > 1) {
                intake.log().converted("index values within a year averaged");
            }
            series.add(year, sum(parts) / parts.size(), parts.get(0).row());
        });
    }

    private SortedMap<Integer, List<Observation>> byYear(ToDoubleFunction<Observation> time) {
        return all.stream()
                .collect(Collectors.groupingBy(
                        part -> (int) time.applyAsDouble(part), TreeMap::new, Collectors.toList()));
    }

    private static double sum(List<Observation> parts) {
        return parts.stream().mapToDouble(Observation::value).reduce(0, Decimals::sum);
    }
}
