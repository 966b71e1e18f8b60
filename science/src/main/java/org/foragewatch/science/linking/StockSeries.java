package org.foragewatch.science.linking;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.support.Phrases;
import org.foragewatch.science.support.SurplusProduction;
import org.jspecify.annotations.Nullable;

/** A dataset's series as linking reads them: one metric a stock, never spliced, and nothing after the last year. */
public record StockSeries(Dataset data, @Nullable Integer throughYear) {

    /** The stock's series of that metric. */
    public Optional<Series> of(String stock, Metric metric) {
        return first(stock, List.of(metric));
    }

    /** The series that stands for a prey's abundance. */
    public Optional<Series> abundance(String prey) {
        return first(prey, Metric.STOCK_SIZE);
    }

    Optional<Series> size(String predator) {
        return first(predator, Metric.PREDATOR_SIZE);
    }

    /** The production of the stock with that size, by its own catch. */
    public SurplusProduction production(Series size) {
        return SurplusProduction.of(size, of(size.stock(), Metric.CATCH));
    }

    /** The sum of these series, in the years that all of them have. */
    public static Series sum(List<Series> parts) {
        Series source = parts.get(0);
        IntToDoubleFunction value = year -> {
            double sum = 0;
            for (Series part : parts) {
                sum += part.at(year);
            }
            return sum;
        };
        int[] years = Arrays.stream(source.years())
                .filter(year -> Double.isFinite(value.applyAsDouble(year)))
                .toArray();
        double[] values = Arrays.stream(years).mapToDouble(value).toArray();
        return new Series(source.stock(), source.metric(), source.unit(), null, years, values);
    }

    /** Why these prey cannot be summed, if their units differ. */
    public static Optional<String> mixedUnits(List<Series> prey) {
        if (prey.stream()
                .allMatch(one -> one.unit().equalsIgnoreCase(prey.get(0).unit()))) {
            return Optional.empty();
        }
        return Optional.of("Its prey have different units and cannot be summed: %s."
                .formatted(prey.stream()
                        .map(one -> one.stock() + " (" + Phrases.unit(one) + ")")
                        .collect(Collectors.joining(", "))));
    }

    private Optional<Series> first(String stock, List<Metric> metrics) {
        return data.first(stock, metrics).map(series -> series.through(throughYear));
    }
}
