package org.foragewatch.report.changes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foragewatch.events.Finding;
import org.foragewatch.report.changes.ChangeReport.MethodChange;
import org.foragewatch.report.changes.Difference.Cause;
import org.foragewatch.science.analysis.Conclusion;
import org.foragewatch.science.support.Phrases;
import org.jspecify.annotations.Nullable;

/** Puts differences into words. */
final class Sentences {

    private static final int SPELT_OUT_PER_TYPE = 3;
    private static final int NAMED_IN_A_LIST = 4;

    private Sentences() {}

    /** One difference; {@code sides} holds the new conclusion and then the old, or the only one. */
    static String of(Difference.Type type, List<Conclusion> sides) {
        Conclusion now = sides.get(0);
        Conclusion old = sides.get(sides.size() - 1);
        String label = now.label();
        String subject = label.startsWith("the ") ? "T" + label.substring(1) : label;
        String estimates = number(old.estimate()) + " to " + number(now.estimate());
        return switch (type) {
            case VERDICT_CHANGED ->
                "%s went from %s to %s%s."
                        .formatted(
                                subject,
                                word(old),
                                word(now),
                                now.estimate() == null && old.estimate() == null
                                        ? ""
                                        : " (estimate " + estimates + ")");
            case ESTIMATE_MOVED -> "%s moved from %s.".formatted(subject, estimates);
            case LINK_GAINED -> "New link: " + label + ".";
            case LINK_LOST -> "Link lost: " + label + ".";
            case POPULATION_ADDED -> subject + " is now analysed.";
            case POPULATION_DROPPED -> subject + " is no longer analysed.";
            case OUTCOME_ADDED ->
                subject + " now has a result" + (now.verdict().isEmpty() ? "." : ": " + word(now) + ".");
            case OUTCOME_DROPPED -> subject + " no longer has a result.";
        };
    }

    /** What leads a summary; empty if the method is the same. */
    static String of(@Nullable MethodChange method) {
        return method == null ? "" : "The method changed from version %d to %d. ".formatted(method.from(), method.to());
    }

    static String summary(Finding before, Finding after, List<Difference> differences, Causes causes) {
        if (before.status() != after.status()) {
            String news = switch (after.status()) {
                case DONE -> "The analysis now has a result.";
                case FAILED -> "The analysis now fails.";
                case NOT_APPLICABLE -> "The analysis now lacks its inputs.";
            };
            return news + trace(causes.any());
        }
        if (differences.isEmpty()) {
            boolean sameInputs = before.provenance()
                    .inputFingerprint()
                    .equals(after.provenance().inputFingerprint());
            return sameInputs
                    ? "No conclusion changed: nothing that this analysis reads is different."
                    : "No conclusion changed, and no estimate moved notably.";
        }
        Map<Difference.Type, List<Difference>> byType = differences.stream()
                .collect(Collectors.groupingBy(Difference::type, LinkedHashMap::new, Collectors.toList()));
        boolean onlyEstimates = byType.keySet().equals(Set.of(Difference.Type.ESTIMATE_MOVED));
        List<Difference> spelt = new ArrayList<>();
        List<String> counted = new ArrayList<>();
        byType.forEach((type, ofType) -> {
            int shown = type == Difference.Type.ESTIMATE_MOVED && !onlyEstimates
                    ? 0
                    : Math.min(ofType.size(), SPELT_OUT_PER_TYPE);
            spelt.addAll(ofType.subList(0, shown));
            if (shown < ofType.size()) {
                counted.add(count(type, ofType.size() - shown, shown > 0));
            }
        });
        return (onlyEstimates ? "No conclusion changed. " : "")
                + spelt.stream().map(Difference::sentence).collect(Collectors.joining(" "))
                + (counted.isEmpty() ? "" : " Also, " + String.join(", ", counted) + ".")
                + trace(spelt.stream()
                        .flatMap(difference -> difference.causes().stream())
                        .distinct()
                        .toList());
    }

    private static String count(Difference.Type type, int count, boolean more) {
        String pattern = switch (type) {
            case VERDICT_CHANGED -> "verdict%s changed";
            case LINK_GAINED -> "link%s gained";
            case LINK_LOST -> "link%s lost";
            case POPULATION_ADDED -> "population%s added";
            case POPULATION_DROPPED -> "population%s dropped";
            case OUTCOME_ADDED -> "result%s added";
            case OUTCOME_DROPPED -> "result%s dropped";
            case ESTIMATE_MOVED -> "estimate%s moved";
        };
        return count + (more ? " more " : " ") + pattern.replace("%s", count == 1 ? "" : "s");
    }

    private static String trace(List<Cause> causes) {
        List<String> revisions = causes.stream()
                .filter(cause -> !cause.namesTheMethod())
                .collect(Collectors.groupingBy(Cause::revision, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(Sentences::revision)
                .toList();
        if (causes.stream().anyMatch(Cause::namesTheMethod)) {
            return revisions.isEmpty()
                    ? " This traces to the change of method."
                    : " This traces to the change of method, to " + some(revisions, "; ") + ", or to both.";
        }
        return revisions.isEmpty() ? "" : " This traces to " + some(revisions, "; ") + ".";
    }

    private static String revision(List<Cause> causes) {
        Cause first = causes.get(0);
        String what = first.retracts() == null
                ? "upload " + first.revision()
                : "revision %d, the retraction of upload %d".formatted(first.revision(), first.retracts());
        List<String> parts = causes.stream()
                .flatMap(cause -> cause.settingsChanged().isEmpty()
                        ? Stream.of((cause.stock() + " " + cause.part()).strip())
                        : cause.settingsChanged().stream().map(setting -> "the setting " + setting.inWords()))
                .toList();
        return "%s (%s), which changed %s".formatted(what, some(first.files(), ", "), some(parts, ", "));
    }

    private static String some(List<String> items, String separator) {
        int shown = Math.min(items.size(), NAMED_IN_A_LIST);
        return String.join(separator, items.subList(0, shown)) + (shown < items.size() ? " and more" : "");
    }

    private static String word(Conclusion conclusion) {
        return switch (conclusion.verdict()) {
            case "" -> "no verdict";
            case "none" -> "not significant";
            default -> conclusion.verdict().replace('_', ' ');
        };
    }

    private static String number(@Nullable Double value) {
        return value == null ? "none" : Phrases.number(value);
    }
}
