package org.foragewatch.science.support;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.SeriesId;
import org.jspecify.annotations.Nullable;

/**
 * How an analysis reads how hard a stock is fished: its {@code exploitation_rate}, or else its
 * {@code fishing_mortality}, which is all that many assessments report. The two are never spliced.
 */
public enum FishingRates {
    /** As the share caught in a year. A fishing mortality F gives {@code 1 - exp(-F)}, which ignores natural mortality. */
    AS_SHARE_CAUGHT(
            "With no exploitation_rate, 1 - exp(-fishing_mortality) stands in, which ignores natural mortality, for"),
    /** As the instantaneous rate of a model in continuous time. Either series serves unconverted. */
    AS_MORTALITY("With no other rate, fishing_mortality is used as it stands for");

    private static final List<Metric> BEST_FIRST = List.of(Metric.EXPLOITATION_RATE, Metric.FISHING_MORTALITY);

    private final String note;

    FishingRates(String note) {
        this.note = note;
    }

    /** The stock's rates up to that year. The series keeps the metric that it was read from. */
    public Optional<Series> of(Dataset data, String stock, @Nullable Integer throughYear) {
        return Selection.firstObserved(data, stock, BEST_FIRST, throughYear).map(this::converted);
    }

    /** A note on the stocks whose fishing mortality is among these series; none if there is none. */
    public List<String> noteOn(Collection<SeriesId> used) {
        return noteOn(used.stream()
                .filter(id -> id.metric() == Metric.FISHING_MORTALITY)
                .map(SeriesId::stock));
    }

    /** The same note, on these stocks. */
    public List<String> noteOn(Stream<String> stocks) {
        return Phrases.noteOn(note, stocks);
    }

    private Series converted(Series rates) {
        if (this == AS_MORTALITY || rates.metric() != Metric.FISHING_MORTALITY) {
            return rates;
        }
        double[] shares = Arrays.stream(rates.values())
                .map(mortality -> -Math.expm1(-mortality))
                .toArray();
        return new Series(rates.stock(), rates.metric(), "", null, rates.years(), shares);
    }
}
