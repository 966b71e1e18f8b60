package org.foragewatch.ledger;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.foragewatch.ledger.SeriesHistory.Layer;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.SeriesId;
import org.jspecify.annotations.Nullable;

/** The series of a dataset, and the rule for which upload of each counts. */
final class SeriesStore {

    private static final Comparator<SeriesId> ORDER =
            Comparator.comparing(SeriesId::stock).thenComparing(SeriesId::metric);

    private final SortedMap<SeriesId, SeriesHistory> held;
    private final Map<Assessment, Fingerprint> outranked;

    record Assessment(SeriesId series, @Nullable Integer year) {}

    record Outranked(Assessment assessment, Fingerprint sent) {}

    record Saved(List<List<Layer>> held, List<Outranked> outranked) {}

    SeriesStore() {
        held = new TreeMap<>(ORDER);
        outranked = new HashMap<>();
    }

    SeriesStore(SeriesStore other) {
        held = new TreeMap<>(other.held);
        outranked = new HashMap<>(other.outranked);
    }

    Saved save() {
        return new Saved(
                held.values().stream().map(SeriesHistory::layers).toList(),
                outranked.entrySet().stream()
                        .map(each -> new Outranked(each.getKey(), each.getValue()))
                        .toList());
    }

    void restore(Saved saved) {
        saved.held().stream()
                .map(SeriesHistory::of)
                .forEach(each -> held.put(each.series().id(), each));
        saved.outranked().forEach(each -> outranked.put(each.assessment(), each.sent()));
    }

    static boolean outranks(@Nullable Integer storedYear, @Nullable Integer incomingYear) {
        return storedYear != null && incomingYear != null && storedYear > incomingYear;
    }

    /**
     * Applies what uploads sent of one series, in order, and tells whether anything changed. Parts of one upload and
     * one assessment, as under an alias and under the stock's own id, count as one series.
     */
    boolean apply(List<Layer> sent, List<DataWarning> warnings) {
        boolean changed = false;
        Layer pending = sent.get(0);
        for (Layer next : sent.subList(1, sent.size())) {
            if (pending.revision() == next.revision()
                    && Objects.equals(
                            pending.series().assessmentYear(), next.series().assessmentYear())) {
                Warnings.ofMixedUnits(pending.series(), next.series()).ifPresent(warnings::add);
                pending =
                        new Layer(next.revision(), next.mode(), SeriesHistory.overlay(pending.series(), next.series()));
            } else {
                changed |= apply(pending, warnings);
                pending = next;
            }
        }
        return apply(pending, warnings) || changed;
    }

    private boolean apply(Layer layer, List<DataWarning> warnings) {
        Series incoming = layer.series();
        SeriesHistory history = held.get(incoming.id());
        if (history == null) {
            held.put(incoming.id(), SeriesHistory.of(layer));
            return true;
        }
        Series stored = history.series();
        if (outranks(stored.assessmentYear(), incoming.assessmentYear())) {
            outranked.put(
                    new Assessment(incoming.id(), incoming.assessmentYear()), Fingerprint.of(incoming, layer.mode()));
            warnings.add(Warnings.outranked(stored, incoming));
            return false;
        }
        SeriesHistory next = history.with(layer);
        if (next.series().equals(stored)) {
            return false;
        }
        warnings.addAll(Warnings.ofUpdate(stored, incoming, next.series()));
        if (layer.mode() == Upload.Mode.APPEND) {
            Warnings.ofMixedUnits(stored, incoming).ifPresent(warnings::add);
        }
        held.put(incoming.id(), next);
        return true;
    }

    /** Moves series stored under what is now an alias, as if the alias had been known when they came. */
    void follow(UnaryOperator<String> resolve, List<DataWarning> warnings) {
        for (SeriesId id : List.copyOf(held.keySet())) {
            String stock = resolve.apply(id.stock());
            if (!stock.equals(id.stock())) {
                SeriesHistory stray = requireNonNull(held.remove(id));
                warnings.add(Warnings.aliased(id.stock(), stray.series().withStock(stock)));
                apply(
                        Stream.concat(
                                        Stream.of(stray),
                                        Stream.ofNullable(held.remove(new SeriesId(stock, id.metric()))))
                                .flatMap(history -> history.layers().stream())
                                .map(layer -> new Layer(
                                        layer.revision(),
                                        layer.mode(),
                                        layer.series().withStock(stock)))
                                .sorted(Comparator.comparingLong(Layer::revision))
                                .toList(),
                        warnings);
            }
        }
    }

    @Nullable
    Series get(String stock, Metric metric) {
        SeriesHistory found = held.get(new SeriesId(stock, metric));
        return found == null ? null : found.series();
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
        return held.values().stream().map(SeriesHistory::series).toList();
    }
}
