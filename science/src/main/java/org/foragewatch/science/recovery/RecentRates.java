package org.foragewatch.science.recovery;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.foragewatch.science.analysis.AnalysisFailedException;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.SeriesId;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.support.FishingRates;
import org.foragewatch.science.support.Phrases;
import org.foragewatch.science.support.Selection;
import org.foragewatch.science.support.SurplusProduction;

/**
 * A stock's latest fishing rates: each year's exploitation rate, or else its catch over its biomass. A stock with
 * neither in any year gives its fishing mortality.
 *
 * @param series those that the rates came from
 */
record RecentRates(Stock stock, List<Double> rates, List<SeriesId> series) {

    static RecentRates select(Dataset data, String id, RecoverySettings settings) {
        Stock stock = Selection.named(data.stock(id));
        if (data.among(settings.exclude()).test(stock.id())) {
            return new RecentRates(stock, List.of(), List.of());
        }

        Optional<Series> biomass = Selection.series(data, id, Metric.BIOMASS, settings.throughYear());
        Optional<Series> catches = data.series(id, Metric.CATCH)
                .filter(series -> biomass.filter(size -> SurplusProduction.onOneScale(size, series))
                        .isPresent());
        SortedMap<Integer, Rate> latestFirst = new TreeMap<>(Comparator.reverseOrder());
        catches.ifPresent(caught -> biomass.orElseThrow().byYear().forEach((year, size) -> {
            if (size > 0 && caught.has(year)) {
                latestFirst.put(year, new Rate(caught.at(year) / size, Selection.ids(catches, biomass)));
            }
        }));
        FishingRates.AS_MORTALITY
                .of(data, id, settings.throughYear())
                .filter(reported -> reported.metric() == Metric.EXPLOITATION_RATE || latestFirst.isEmpty())
                .ifPresent(series -> series.byYear()
                        .forEach((year, rate) -> latestFirst.put(year, new Rate(rate, List.of(series.id())))));
        List<Rate> recent =
                latestFirst.values().stream().limit(settings.recentYears()).toList();
        return new RecentRates(stock, recent.stream().map(Rate::value).toList(), Selection.union(recent, Rate::series));
    }

    double mean(int recentYears) {
        if (rates.size() < recentYears) {
            throw new AnalysisFailedException(
                    ("recent_years is %s, but %s has a fishing rate in %s. Upload its exploitation_rate, its fishing_mortality, or its catch and biomass in"
                                    + " one unit; check its id and that it is not in exclude; or lower recent_years.")
                            .formatted(recentYears, stock.label(), Phrases.count(rates.size(), "year")));
        }
        return rates.stream().collect(Collectors.averagingDouble(rate -> rate));
    }

    private record Rate(double value, List<SeriesId> series) {}
}
