package org.foragewatch.science.pairs;

import java.util.Arrays;
import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.support.Selection;
import org.foragewatch.science.support.SurplusProduction;
import org.jspecify.annotations.Nullable;

/** A predator and its linked prey. */
record Predator(Stock stock, String group, Optional<Series> size, Optional<Series> catches, List<Prey> prey) {

    static Predator select(Dataset data, String id, Collection<String> preyIds, @Nullable Integer throughYear) {
        Optional<Series> size = Selection.firstHeld(data, id, Metric.STOCK_SIZE, throughYear);
        Optional<Series> catches = size.flatMap(any -> Selection.series(data, id, Metric.CATCH, throughYear));
        List<Prey> prey = preyIds.stream()
                .map(preyId -> new Prey(
                        Selection.named(data.stock(preyId)),
                        Selection.firstHeld(data, preyId, Metric.STOCK_SIZE, throughYear)))
                .toList();
        return new Predator(Selection.named(data.stock(id)), data.stock(id).group(), size, catches, prey);
    }

    /** The response in year t against the prey's size in year {@code t - lag}. */
    Line regressOn(Prey food, PairsSettings settings) {
        if (refusal().isPresent()) {
            return Line.UNITS_DIFFER;
        }
        return Line.fit(
                years(),
                year -> at(food.size(), year - settings.lag()),
                year -> response(year, settings.response()),
                settings);
    }

    /** The logarithm of size against year, over all the years whose sizes the regressions span. */
    Line trend(List<Line> regressions, PairsSettings settings) {
        if (refusal().isPresent()) {
            return Line.UNITS_DIFFER;
        }
        IntSummaryStatistics span = regressions.stream()
                .flatMap(line -> Stream.of(line.firstYear(), line.lastYear()))
                .filter(Objects::nonNull)
                .mapToInt(Integer::intValue)
                .summaryStatistics();
        return Line.fit(
                years().filter(year -> year >= span.getMin() && year <= span.getMax() + 1),
                year -> year,
                year -> Math.log(at(size, year)),
                settings);
    }

    /** Why it has no production, and so is left out. */
    Optional<String> refusal() {
        return size.flatMap(own -> SurplusProduction.of(own, catches).refusal());
    }

    boolean hasNegativeSize() {
        return years().anyMatch(year -> at(size, year) < 0);
    }

    /** Not finite if a value is missing, or if it would be per capita of a size of zero. */
    private double response(int year, PairsSettings.Response response) {
        double production = SurplusProduction.of(size.orElseThrow(), catches).at(year);
        return response == PairsSettings.Response.PER_CAPITA ? production / at(size, year) : production;
    }

    private IntStream years() {
        return size.stream().flatMapToInt(series -> Arrays.stream(series.years()));
    }

    private static double at(Optional<Series> series, int year) {
        return series.isPresent() ? series.get().at(year) : Double.NaN;
    }

    record Prey(Stock stock, Optional<Series> size) {}
}
