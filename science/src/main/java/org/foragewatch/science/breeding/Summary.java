package org.foragewatch.science.breeding;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.foragewatch.science.support.Phrases;
import org.foragewatch.science.support.Verdict;

/** The finding's headline and notes. */
record Summary(List<Tested> colonies, List<Tested> pooled, BreedingSettings settings) {

    String headline() {
        if (colonies.size() == 1) {
            return ofOnly(colonies.get(0));
        }
        List<Verdict> verdicts = colonies.stream()
                .flatMap(one -> Stream.ofNullable(one.outcome().drop().verdict()))
                .toList();
        String all = String.format(Locale.ROOT, "%,d colonies", colonies.size());
        if (verdicts.isEmpty()) {
            return "None of the %s can be tested alone; the colonies table says why of each.".formatted(all);
        }
        int untested = colonies.size() - verdicts.size();
        return "Of %s, %s is %s%s; %s."
                .formatted(
                        all,
                        drop(),
                        Verdict.counted(verdicts),
                        untested == 0 ? "" : ", and %s cannot be tested".formatted(untested),
                        Verdict.byChance(verdicts.size()));
    }

    private String ofOnly(Tested one) {
        if (!one.outcome().isTested()) {
            return "%s cannot be tested. %s"
                    .formatted(one.label(), one.outcome().reason());
        }
        return "For %s, %s is %s; %s.".formatted(one.label(), drop(), found(one), Verdict.byChance(1));
    }

    private String drop() {
        String prey = settings.preyMetric() == null
                ? "prey"
                : "prey (%s)".formatted(settings.preyMetric().label());
        return "the drop in breeding success when %s is below %s%% of its largest value"
                .formatted(prey, Phrases.roughly(100 * settings.threshold()));
    }

    private static String found(Tested one) {
        Rows.Drop drop = one.outcome().drop();
        return "%s, at %s of mean success (95%% interval %s to %s)"
                .formatted(
                        Phrases.label(requireNonNull(drop.verdict())),
                        Phrases.percent(drop.drop()),
                        Phrases.percent(drop.dropLow()),
                        Phrases.percent(drop.dropHigh()));
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>(List.of(
                "Positive means that scarce prey goes with poor breeding. These are correlations, and a whole stock is not the prey within reach of a colony.",
                "Trying several metrics, lags or thresholds finds effects by chance."));
        if (!pooled.isEmpty()) {
            notes.add(
                    "Colonies with the same prey share their good and bad years, so they are not replicates. The pooled table tests each prey once.");
        }
        pooled.stream()
                .filter(one -> one.outcome().drop().pValue() < Verdict.LEVEL)
                .forEach(one -> notes.add("For %s together, the drop is %s.".formatted(one.label(), found(one))));
        notes.addAll(noteOn(
                "The direction may be a shared drift, since it fails once a trend in time is allowed for",
                outcome -> outcome.drop().pValue() < Verdict.LEVEL
                        && outcome.checks().trendPValue() >= Verdict.LEVEL));
        notes.addAll(noteOn(
                "The data do not place the threshold for",
                outcome -> outcome.drop().verdict() == Verdict.POSITIVE && !isPlaced(outcome)));
        notes.addAll(noteOn(
                "A threshold's range held the true one in only 83 to 90% of simulations, so it is a rough guide for",
                Summary::isPlaced));
        notes.addAll(noteOn("Not tested, for the reasons in the tables", outcome -> !outcome.isTested()));
        return notes;
    }

    private static boolean isPlaced(Outcome outcome) {
        return Boolean.TRUE.equals(outcome.range().thresholdBounded());
    }

    private List<String> noteOn(String note, Predicate<Outcome> applies) {
        return Phrases.noteOn(
                note,
                Stream.concat(colonies.stream(), pooled.stream())
                        .filter(one -> applies.test(one.outcome()))
                        .map(Tested::label));
    }
}
