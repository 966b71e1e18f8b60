package org.foragewatch.science.harvest;

import java.util.List;
import java.util.Optional;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.ReferencePoint;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.SeriesId;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.linking.Predator;
import org.foragewatch.science.support.Selection;
import org.jspecify.annotations.Nullable;

/**
 * What the dataset and the settings hold of a linked prey.
 *
 * @param limit from the settings, or else from its Blim
 * @param blimUnusable whether it has no limit though it has a Blim, which is for another metric or unit
 */
record Prey(
        Stock stock, Optional<Series> sizes, Optional<Series> catches, Optional<Limit> limit, boolean blimUnusable) {

    static Prey of(Dataset data, String id, @Nullable Double limitSet, @Nullable Integer throughYear) {
        Optional<Series> sizes =
                Selection.firstHeld(data, id, Metric.STOCK_SIZE, throughYear).filter(series -> series.size() > 0);
        List<ReferencePoint> blims = Limit.blimsOf(data, id);
        Optional<Limit> limit = limitSet != null
                ? Optional.of(new Limit(limitSet, Limit.Source.SETTING))
                : sizes.flatMap(series -> Limit.among(blims, series));
        return new Prey(
                Predator.nameOnly(data.stock(id)),
                sizes,
                Selection.series(data, id, Metric.CATCH, throughYear).filter(series -> series.size() > 0),
                limit,
                limit.isEmpty() && !blims.isEmpty());
    }

    String id() {
        return stock.id();
    }

    List<SeriesId> series() {
        return Selection.ids(sizes, catches);
    }

    /** The mean of that many last sizes. Every prey of a fitted predator has some. */
    double recentSize(int years) {
        return FittedYears.meanOfLast(years, sizes.orElseThrow().values());
    }
}
