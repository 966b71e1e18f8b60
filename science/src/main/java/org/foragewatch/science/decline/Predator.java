package org.foragewatch.science.decline;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.SeriesId;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.support.FishingRates;
import org.foragewatch.science.support.Selection;
import org.jspecify.annotations.Nullable;

/**
 * A predator's usable years: those with its size, its fishing rate and the pooled rate of its prey.
 *
 * @param included whether it takes part in the regressions
 * @param prey those of its linked prey that went into the pool
 */
record Predator(
        Stock stock, boolean included, boolean inTonnes, List<Year> years, List<Stock> prey, List<SeriesId> series) {

    /** Empty unless it has a size, a rate and prey that can be pooled. */
    static Optional<Predator> select(
            Dataset data, String id, Collection<String> preyIds, boolean included, @Nullable Integer throughYear) {
        Optional<Series> sizes = Selection.firstObserved(data, id, Metric.WEIGHED_SIZE, throughYear);
        Optional<Series> rates = FishingRates.AS_SHARE_CAUGHT.of(data, id, throughYear);
        PooledForage forage = PooledForage.of(data, preyIds, throughYear);
        if (sizes.isEmpty() || rates.isEmpty() || forage.years().isEmpty()) {
            return Optional.empty();
        }
        List<Year> years = new ArrayList<>();
        forage.years().forEach((year, pooled) -> {
            if (sizes.get().at(year) > 0 && rates.get().has(year)) {
                years.add(new Year(year, sizes.get().at(year), rates.get().at(year), pooled.rate(), pooled.size()));
            }
        });
        return Optional.of(new Predator(
                Selection.named(data.stock(id)),
                included,
                sizes.get().inTonnes(),
                List.copyOf(years),
                preyIds.stream()
                        .map(data::stock)
                        .filter(prey -> forage.includes(prey.id()))
                        .map(Selection::named)
                        .toList(),
                Selection.union(List.of(Selection.ids(sizes, rates), forage.series()), ids -> ids)));
    }

    record Year(int year, double size, double predatorRate, double forageRate, double forageSize) {}
}
