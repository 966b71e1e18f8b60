package org.foragewatch.science.recruitment;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.SeriesId;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.support.Selection;
import org.jspecify.annotations.Nullable;

/** A stock's series of recruits, and of the spawners that bore them. */
public record SpawningStock(Stock stock, Optional<Series> recruits, Optional<Series> spawners) {

    /**
     * Takes as spawners the metric given, else the one in the stock's column {@code spawner_metric}, else {@code ssb},
     * else {@code biomass}. No other metric stands in for a named one that is missing.
     */
    public static SpawningStock select(
            Dataset data, Stock stock, @Nullable Metric spawnerMetric, @Nullable Integer throughYear) {
        String named = spawnerMetric != null ? spawnerMetric.label() : stock.column("spawner_metric");
        List<Metric> metrics = named.isBlank()
                ? List.of(Metric.SSB, Metric.BIOMASS)
                : Metric.labelled(named).stream().toList();
        return new SpawningStock(
                Selection.named(stock),
                Selection.series(data, stock.id(), Metric.RECRUITS, throughYear),
                Selection.firstHeld(data, stock.id(), metrics, throughYear));
    }

    /** The years in which the recruits, and the spawners {@code lag} years before, are both positive. */
    public YearClasses yearClasses(int lag) {
        if (recruits.isEmpty() || spawners.isEmpty()) {
            return new YearClasses(new int[0], new double[0], new double[0]);
        }
        Series young = recruits.get();
        Series parents = spawners.get();
        int[] years = Arrays.stream(young.years())
                .filter(year -> young.at(year) > 0 && parents.at(year - lag) > 0)
                .toArray();
        return new YearClasses(
                years,
                Arrays.stream(years).mapToDouble(young::at).toArray(),
                Arrays.stream(years).mapToDouble(year -> parents.at(year - lag)).toArray());
    }

    /** Whether recruits are individuals and spawners tonnes, as a model of numbers at age needs. */
    public boolean inAbsoluteUnits() {
        return recruits.map(Series::unit).equals(Optional.of(Series.INDIVIDUALS))
                && spawners.filter(Series::inTonnes).isPresent();
    }

    public List<SeriesId> series() {
        return Selection.ids(recruits, spawners);
    }
}
