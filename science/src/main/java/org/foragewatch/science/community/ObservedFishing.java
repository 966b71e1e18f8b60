package org.foragewatch.science.community;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foragewatch.science.analysis.AnalysisFailedException;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.SeriesId;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.decline.PooledForage;
import org.foragewatch.science.support.FishingRates;
import org.foragewatch.science.support.Phrases;
import org.foragewatch.science.support.Selection;

/**
 * The named stocks' fishing rates, in the latest years that have both the predator's and the pooled forage rate.
 *
 * @param unpooled the forage stocks that lack what pooling needs
 */
record ObservedFishing(
        Stock predator, SortedMap<Integer, Fishing> recent, List<String> unpooled, List<SeriesId> series) {

    static ObservedFishing select(Dataset data, String predatorId, CommunitySettings settings) {
        List<String> forageIds = settings.forageStocks().stream()
                .map(id -> data.stock(id).id())
                .distinct()
                .sorted()
                .toList();
        PooledForage forage = PooledForage.of(data, forageIds, settings.throughYear(), FishingRates.AS_MORTALITY);
        Optional<Series> rates = FishingRates.AS_MORTALITY.of(data, predatorId, settings.throughYear());
        NavigableMap<Integer, Fishing> recent = new TreeMap<>();
        forage.years()
                .forEach((year, pooled) -> rates.filter(series -> series.has(year))
                        .ifPresent(series -> recent.put(year, new Fishing(series.at(year), pooled.rate()))));
        while (recent.size() > settings.recentYears()) {
            recent.pollFirstEntry();
        }
        return new ObservedFishing(
                Selection.named(data.stock(predatorId)),
                recent,
                forageIds.stream().filter(id -> !forage.includes(id)).toList(),
                Stream.concat(Selection.ids(rates).stream(), forage.series().stream())
                        .distinct()
                        .toList());
    }

    /** The rates serve as mortalities unchanged, since a year's catch in the model is F times the mean fished biomass. */
    Fishing mean(int recentYears) {
        if (recent.size() < recentYears) {
            throw new AnalysisFailedException(
                    ("recent_years is %s, but the data have %s with both the exploitation_rate or fishing_mortality of %s and a pooled rate of the"
                                    + " forage_stocks, which needs one of those for each, and its biomass or ssb in tonnes."
                                    + " Upload those series, check the stock ids, or lower recent_years.")
                            .formatted(recentYears, Phrases.count(recent.size(), "year"), predator.label()));
        }
        return new Fishing(
                recent.values().stream().collect(Collectors.averagingDouble(Fishing::predator)),
                recent.values().stream().collect(Collectors.averagingDouble(Fishing::forage)));
    }
}
