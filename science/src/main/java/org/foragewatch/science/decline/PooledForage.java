package org.foragewatch.science.decline;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.SeriesId;
import org.foragewatch.science.support.FishingRates;
import org.foragewatch.science.support.Selection;
import org.jspecify.annotations.Nullable;

/**
 * Several forage stocks as one, in each year in which any has both a size in tonnes and a fishing rate.
 *
 * @param series what went into it
 */
public record PooledForage(SortedMap<Integer, Year> years, List<SeriesId> series) {

    /** Pools the shares that were caught of these stocks. */
    public static PooledForage of(Dataset data, Collection<String> stocks, @Nullable Integer throughYear) {
        return of(data, stocks, throughYear, FishingRates.AS_SHARE_CAUGHT);
    }

    /** Pools the stocks in the order given. A size of zero counts as missing. */
    public static PooledForage of(
            Dataset data, Collection<String> stocks, @Nullable Integer throughYear, FishingRates reading) {
        SortedMap<Integer, Year> years = new TreeMap<>();
        Set<SeriesId> series = new LinkedHashSet<>();
        for (String stock : stocks) {
            Optional<Series> sizes = Selection.firstObserved(data, stock, Metric.WEIGHED_SIZE, throughYear)
                    .filter(Series::inTonnes);
            Optional<Series> rates = reading.of(data, stock, throughYear);
            if (sizes.isEmpty() || rates.isEmpty()) {
                continue;
            }
            for (int year : sizes.get().years()) {
                double size = sizes.get().at(year);
                if (size > 0 && rates.get().has(year)) {
                    years.merge(year, new Year(size, size * rates.get().at(year)), Year::plus);
                    series.addAll(Selection.ids(sizes, rates));
                }
            }
        }
        return new PooledForage(years, List.copyOf(series));
    }

    public boolean includes(String stock) {
        return series.stream().anyMatch(id -> id.stock().equals(stock));
    }

    /** The summed size and the part of it that was caught, in tonnes. */
    public record Year(double size, double caught) {

        /** The mean of the stocks' fishing rates, weighted by size. */
        public double rate() {
            return caught / size;
        }

        private Year plus(Year other) {
            return new Year(size + other.size, caught + other.caught);
        }
    }
}
