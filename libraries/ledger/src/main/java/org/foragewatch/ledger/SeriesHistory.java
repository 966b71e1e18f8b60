package org.foragewatch.ledger;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.foragewatch.science.data.Series;
import org.jspecify.annotations.Nullable;

/**
 * A series, with the uploads that it still rests on: the last that replaced it, and what is left of those appended
 * since. They let an alias that is declared late join two series as if it had always been known.
 */
record SeriesHistory(List<Layer> layers, Series series) {

    /** What one upload sent. */
    record Layer(long revision, Upload.Mode mode, Series series) {}

    static SeriesHistory of(Layer first) {
        return new SeriesHistory(List.of(first), first.series());
    }

    static SeriesHistory of(List<Layer> layers) {
        return new SeriesHistory(
                layers,
                layers.stream()
                        .map(Layer::series)
                        .reduce(SeriesHistory::overlay)
                        .orElseThrow());
    }

    SeriesHistory with(Layer next) {
        if (next.mode() == Upload.Mode.REPLACE) {
            return of(new Layer(
                    next.revision(), next.mode(), next.series().withAssessmentYear(yearAfter(series, next.series()))));
        }
        Series joined = overlay(series, next.series());
        Series labelled = new Series(
                joined.stock(),
                joined.metric(),
                joined.unit(),
                joined.assessmentYear(),
                next.series().years(),
                next.series().values());
        // Or the layers would grow with the number of uploads, and not with the number of years.
        Stream<Layer> visible =
                layers.stream().filter(layer -> layer.mode() == Upload.Mode.REPLACE || showsUnder(layer, labelled));
        return new SeriesHistory(
                Stream.concat(visible, Stream.of(new Layer(next.revision(), next.mode(), labelled)))
                        .toList(),
                joined);
    }

    private boolean showsUnder(Layer layer, Series next) {
        List<Layer> later = layers.subList(layers.indexOf(layer) + 1, layers.size());
        return Arrays.stream(layer.series().years())
                .anyMatch(year -> !next.has(year)
                        && later.stream().noneMatch(above -> above.series().has(year)));
    }

    /** The upload that last changed it. */
    long revision() {
        return layers.get(layers.size() - 1).revision();
    }

    /** The years of both, and the upper's value where both have one. */
    static Series overlay(Series lower, Series upper) {
        SortedMap<Integer, Double> values = lower.byYear();
        values.putAll(upper.byYear());
        String unit = upper.unit().isEmpty() ? lower.unit() : upper.unit();
        return Series.of(lower.stock(), lower.metric(), unit, yearAfter(lower, upper), values);
    }

    private static @Nullable Integer yearAfter(Series stored, Series incoming) {
        return incoming.assessmentYear() != null ? incoming.assessmentYear() : stored.assessmentYear();
    }
}
