package org.foragewatch.report.changes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foragewatch.events.Finding;
import org.foragewatch.ledger.RevisionSummary;
import org.foragewatch.report.changes.ChangeReport.MethodChange;
import org.foragewatch.report.changes.Difference.Cause;
import org.foragewatch.science.analysis.Conclusion;
import org.jspecify.annotations.Nullable;

/** Compares two findings of one kind by their conclusions, and so needs no code for any kind. */
public final class Comparison {

    private Comparison() {}

    /** A finding and what it concluded. */
    public record Side(Finding finding, List<Conclusion> conclusions) {

        private Map<Key, Conclusion> byKey() {
            return conclusions.stream()
                    .collect(Collectors.toMap(
                            conclusion -> new Key(
                                    conclusion.type(), conclusion.topic(), conclusion.stock(), conclusion.prey()),
                            conclusion -> conclusion,
                            (first, second) -> first,
                            LinkedHashMap::new));
        }
    }

    private record Key(Conclusion.Type type, String topic, String stock, String prey) {}

    /** Compares a finding with the one before it, given the revisions that came between. */
    public static ChangeReport between(Side before, Side after, List<RevisionSummary> revisions) {
        int from = MethodVersions.of(before.finding());
        int to = MethodVersions.of(after.finding());
        MethodChange method = from == to ? null : new MethodChange(from, to);
        Causes causes = new Causes(
                revisions,
                !before.finding().settings().equals(after.finding().settings()),
                method == null
                        ? Optional.empty()
                        : Optional.of(Cause.method(after.finding().revision())));
        Map<Key, Conclusion> old = before.byKey();
        Map<Key, Conclusion> now = after.byKey();
        List<Difference> differences = new ArrayList<>();
        Stream.concat(now.keySet().stream(), old.keySet().stream())
                .distinct()
                .filter(key -> !followsItsSubject(key, old, now))
                .forEach(key -> differenceOf(old.get(key), now.get(key), causes).ifPresent(differences::add));
        // A stable sort, so each analysis's own order of importance holds within a type.
        differences.sort(
                Comparator.comparing((Difference difference) -> difference.type() == Difference.Type.VERDICT_CHANGED
                                && difference.topic().equals("link")
                        ? Difference.Type.LINK_LOST
                        : difference.type()));
        boolean changed = before.finding().status() != after.finding().status()
                || differences.stream().anyMatch(difference -> difference.type() != Difference.Type.ESTIMATE_MOVED);
        return new ChangeReport(
                Sentences.of(method) + Sentences.summary(before.finding(), after.finding(), differences, causes),
                before.finding().revision(),
                changed,
                differences,
                method);
    }

    /** That a new population has an estimate, or a lost link has none, is no news of its own. */
    private static boolean followsItsSubject(Key key, Map<Key, Conclusion> old, Map<Key, Conclusion> now) {
        Key population = new Key(Conclusion.Type.POPULATION, "population", key.stock(), "");
        Key link = new Key(Conclusion.Type.LINK, "link", key.stock(), key.prey());
        return key.type() == Conclusion.Type.OUTCOME
                && old.containsKey(key) != now.containsKey(key)
                && Stream.of(population, link)
                        .anyMatch(subject -> old.containsKey(subject) != now.containsKey(subject));
    }

    private static Optional<Difference> differenceOf(
            @Nullable Conclusion before, @Nullable Conclusion after, Causes causes) {
        List<Conclusion> sides = Stream.concat(Stream.ofNullable(after), Stream.ofNullable(before))
                .toList();
        Conclusion subject = sides.get(0);
        return typeOf(before, after, subject.type())
                .map(type -> new Difference(
                        type,
                        subject.topic(),
                        subject.stock(),
                        subject.prey(),
                        subject.label(),
                        verdict(before),
                        verdict(after),
                        before == null ? null : before.estimate(),
                        after == null ? null : after.estimate(),
                        Sentences.of(type, sides),
                        causes.of(sides)));
    }

    private static @Nullable String verdict(@Nullable Conclusion conclusion) {
        return conclusion == null || conclusion.verdict().isEmpty() ? null : conclusion.verdict();
    }

    private static Optional<Difference.Type> typeOf(
            @Nullable Conclusion before, @Nullable Conclusion after, Conclusion.Type stated) {
        if (before == null || after == null) {
            boolean added = before == null;
            return Optional.of(
                    switch (stated) {
                        case LINK -> added ? Difference.Type.LINK_GAINED : Difference.Type.LINK_LOST;
                        case POPULATION ->
                            added ? Difference.Type.POPULATION_ADDED : Difference.Type.POPULATION_DROPPED;
                        case OUTCOME -> added ? Difference.Type.OUTCOME_ADDED : Difference.Type.OUTCOME_DROPPED;
                    });
        }
        if (!before.verdict().equals(after.verdict())) {
            return Optional.of(Difference.Type.VERDICT_CHANGED);
        }
        Double was = before.estimate();
        Double is = after.estimate();
        boolean moved =
                !Objects.equals(was, is) && (was == null || is == null || Math.abs(is - was) >= after.notableMove());
        return moved ? Optional.of(Difference.Type.ESTIMATE_MOVED) : Optional.empty();
    }
}
