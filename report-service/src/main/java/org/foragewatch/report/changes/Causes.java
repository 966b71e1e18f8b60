package org.foragewatch.report.changes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foragewatch.ledger.Change;
import org.foragewatch.ledger.RevisionSummary;
import org.foragewatch.report.changes.Difference.Cause;
import org.foragewatch.science.analysis.Conclusion;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.SeriesId;

/** What changed between two findings, looked up by what a conclusion rests on. */
final class Causes {

    private static final int MOST = 50;

    /** Tables that decide which prey a predator has. */
    private static final Set<String> LINKING = Set.of(Change.LINKS, Change.DIETS);

    private final Map<String, List<Cause>> byStock = new HashMap<>();
    private final List<Cause> all = new ArrayList<>();
    private final boolean settingsDiffer;
    private final Optional<Cause> method;

    /** A change of settings counts only if it reached the finding's own, or nothing else explains a difference. */
    Causes(List<RevisionSummary> revisions, boolean settingsDiffer, Optional<Cause> method) {
        this.method = method;
        this.settingsDiffer = settingsDiffer;
        method.ifPresent(all::add);
        for (RevisionSummary revision : revisions) {
            revision.changes().stream()
                    .filter(change -> !change.part().equals(Change.REFERENCE_POINTS))
                    .forEach(change -> {
                        Cause cause = new Cause(
                                revision.revision(),
                                revision.type(),
                                revision.files(),
                                revision.retracts(),
                                change.stock(),
                                change.part(),
                                change.part().equals(Change.SETTINGS) ? revision.settingsChanged() : List.of());
                        byStock.computeIfAbsent(change.stock(), stock -> new ArrayList<>())
                                .add(cause);
                        all.add(cause);
                    });
        }
    }

    /**
     * A change of method, and the changes to the series and stocks that a conclusion rested on before or rests on now.
     * If there are none, it moved through what populations share, such as the best shape, and every change may have
     * done that.
     */
    List<Cause> of(List<Conclusion> sides) {
        Set<SeriesId> series =
                sides.stream().flatMap(side -> side.series().stream()).collect(Collectors.toSet());
        String subject = sides.get(0).stock();
        Stream<Cause> direct = Stream.concat(
                        Stream.of(subject, sides.get(0).prey()), series.stream().map(SeriesId::stock))
                .filter(stock -> !stock.isEmpty())
                .distinct()
                .flatMap(stock -> byStock.getOrDefault(stock, List.of()).stream())
                .filter(cause -> Metric.labelled(cause.part())
                        .map(metric -> series.contains(new SeriesId(cause.stock(), metric)))
                        .orElse(subject.isEmpty() || cause.stock().equals(subject) || !LINKING.contains(cause.part())));
        Stream<Cause> settings = byStock.getOrDefault("", List.of()).stream()
                .filter(cause -> settingsDiffer && cause.part().equals(Change.SETTINGS));
        Stream<Cause> data = Stream.concat(settings, direct)
                .sorted(Comparator.comparing((Cause cause) ->
                                !cause.stock().isEmpty() && !cause.stock().equals(subject))
                        .thenComparing(Cause::revision)
                        .thenComparing(Cause::stock)
                        .thenComparing(Cause::part));
        List<Cause> found = Stream.concat(method.stream(), data).limit(MOST).toList();
        return found.isEmpty() ? any() : found;
    }

    List<Cause> any() {
        return List.copyOf(all.subList(0, Math.min(MOST, all.size())));
    }
}
