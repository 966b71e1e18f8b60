package org.foragewatch.ledger;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.SeriesId;
import org.jspecify.annotations.Nullable;

/** The series of a dataset, and the rule for which upload of each counts. */
final class SeriesStore {

    private static final Comparator<SeriesId> ORDER =
            Comparator.comparing(SeriesId::stock).thenComparing(SeriesId::metric);

    private final SortedMap<SeriesId, Held<Series>> held;
    private final Map<Assessment, Fingerprint> outranked;

    private record Assessment(SeriesId series, @Nullable Integer year) {}

    SeriesStore() {
        held = new TreeMap<>(ORDER);
        outranked = new HashMap<>();
    }

    SeriesStore(SeriesStore other) {
        held = new TreeMap<>(other.held);
        outranked = new HashMap<>(other.outranked);
    }

    static boolean outranks(@Nullable Integer storedYear, @Nullable Integer incomingYear) {
        return storedYear != null && incomingYear != null && storedYear > incomingYear;
    }

    /** Applies a series unless the stored one is of a later assessment, and tells whether anything changed. */
    boolean apply(long revision, Series incoming, Upload.Mode mode, List<DataWarning> warnings) {
        Series stored = get(incoming.stock(), incoming.metric());
        Series next = incoming;
        if (stored != null) {
            if (outranks(stored.assessmentYear(), incoming.assessmentYear())) {
                outranked.put(new Assessment(incoming.id(), incoming.assessmentYear()), Fingerprint.of(incoming, mode));
                warnings.add(Warnings.outranked(stored, incoming));
                return false;
            }
            next = combine(stored, incoming, mode);
            if (next.equals(stored)) {
                return false;
            }
            warnings.addAll(Warnings.ofUpdate(stored, incoming, next));
        }
        held.put(next.id(), new Held<>(revision, next));
        return true;
    }

    private static Series combine(Series stored, Series incoming, Upload.Mode mode) {
        Integer assessed = incoming.assessmentYear() != null ? incoming.assessmentYear() : stored.assessmentYear();
        if (mode == Upload.Mode.REPLACE) {
            return incoming.withAssessmentYear(assessed);
        }
        SortedMap<Integer, Double> values = stored.byYear();
        values.putAll(incoming.byYear());
        String unit = incoming.unit().isEmpty() ? stored.unit() : incoming.unit();
        return Series.of(stored.stock(), stored.metric(), unit, assessed, values);
    }

    /** Moves series stored under what is now an alias, as if the alias had been known when they came. */
    void follow(UnaryOperator<String> resolve, List<DataWarning> warnings) {
        for (Held<Series> stray : List.copyOf(held.values())) {
            Series moved = stray.value().withStock(resolve.apply(stray.value().stock()));
            if (!moved.id().equals(stray.value().id())) {
                held.remove(stray.value().id());
                warnings.add(Warnings.aliased(stray.value().stock(), moved));
                Stream.concat(
                                Stream.of(new Held<>(stray.revision(), moved)),
                                Stream.ofNullable(held.remove(moved.id())))
                        .sorted(Comparator.comparingLong(Held::revision))
                        .forEachOrdered(
                                upload -> apply(upload.revision(), upload.value(), Upload.Mode.REPLACE, warnings));
            }
        }
    }

    @Nullable
    Series get(String stock, Metric metric) {
        Held<Series> found = held.get(new SeriesId(stock, metric));
        return found == null ? null : found.value();
    }

    Optional<Series> first(String stock, List<Metric> metrics) {
        return metrics.stream()
                .flatMap(metric -> Stream.ofNullable(get(stock, metric)))
                .findFirst();
    }

    long originOf(Series series) {
        return requireNonNull(held.get(series.id())).revision();
    }

    boolean hasSameOutranked(SeriesStore other) {
        return outranked.equals(other.outranked);
    }

    List<Series> all() {
        return held.values().stream().map(Held::value).toList();
    }
}
