package org.foragewatch.science.dependence;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.foragewatch.science.production.Covariate;
import org.foragewatch.science.support.Numerics;
import org.foragewatch.science.support.Phrases;
import org.foragewatch.science.support.Verdict;

/** The finding's headline and notes. */
final class Summary {

    private final List<Examined> populations;
    private final List<Effect> fitted;
    private final DependenceSettings settings;
    private final String covariate;

    Summary(List<Examined> populations, DependenceSettings settings) {
        this.populations = populations;
        this.settings = settings;
        fitted = populations.stream()
                .map(Examined::effect)
                .filter(Effect::fitted)
                .toList();
        covariate = settings.covariate().words();
    }

    String headline() {
        if (populations.size() == 1) {
            return ofOnly(populations.get(0));
        }
        String all = Phrases.count(populations.size(), "predator population");
        if (fitted.isEmpty()) {
            return "The association of growth with %s is inconclusive in all %s, since none can be fitted."
                    .formatted(covariate, all);
        }
        int unfitted = populations.size() - fitted.size();
        return "Of %s, the association of growth with %s is %s%s; %s. %s"
                .formatted(
                        all,
                        covariate,
                        Verdict.counted(populations.stream()
                                .map(one -> one.effect().verdict())
                                .toList()),
                        unfitted == 0 ? "" : " (%s of which cannot be fitted)".formatted(unfitted),
                        Verdict.byChance(fitted.size()),
                        stillAllowed());
    }

    private String ofOnly(Examined one) {
        Effect effect = one.effect();
        String verdict = "For %s, the association of growth with %s is %s"
                .formatted(one.predator().stock().label(), covariate, Phrases.label(effect.verdict()));
        return effect.fitted()
                ? "%s; %s. The data allow %s (95%% interval)."
                        .formatted(verdict, Verdict.byChance(1), range(effect.effectLow(), effect.effectHigh()))
                : verdict + ", since it cannot be fitted.";
    }

    private String stillAllowed() {
        List<Effect> open = fitted.stream()
                .filter(effect -> effect.verdict() == Verdict.INCONCLUSIVE)
                .toList();
        if (open.isEmpty()) {
            return "The 95%% intervals together span %s."
                    .formatted(range(
                            fitted.stream().mapToDouble(Effect::effectLow).min().orElseThrow(),
                            fitted.stream()
                                    .mapToDouble(Effect::effectHigh)
                                    .max()
                                    .orElseThrow()));
        }
        return "Where it is inconclusive, the data %sstill allow %s."
                .formatted(
                        open.size() == 1 ? "" : "typically ",
                        range(Numerics.median(open, Effect::effectLow), Numerics.median(open, Effect::effectHigh)));
    }

    private String range(double low, double high) {
        return "%s to %s points of yearly growth per standard deviation of %s"
                .formatted(points(low), points(high), settings.covariate() == Covariate.SST ? "temperature" : "prey");
    }

    private static String points(double change) {
        return (change > 0 ? "+" : "") + Phrases.roughly(100 * change);
    }

    List<String> notes(Rows.Comparison additive, boolean pooled) {
        List<String> notes = new ArrayList<>();
        notes.add(
                "All are correlations, and about 1 verdict in 20 is chance. Very small p-values are too small, so there are no q-values.");
        notes.add(
                "Inconclusive is not \"no effect\": a true effect of 5 points is found in about half of fish, and in 1 in 7 seabirds and mammals. Small means within %s points of zero."
                        .formatted(Phrases.number(100 * settings.smallestChange())));
        notes.addAll(notesOnBlanks());
        notes.addAll(notesOnPreyAlone());
        if (!fitted.isEmpty()) {
            notes.add(
                    "The three forms are compared, not chosen from. With unrelated prey, 45 populations give a mean_t_squared of 0.9 to 1.8 (0.6 to 1.3 for rate).");
        }
        if (additive.hindcasts() > 0) {
            notes.add(
                    "Knowing %s improves %s of %s in the additive form; unrelated prey improves about 30%%. Assessments revise past sizes with later data, so a hindcast flatters a real forecast."
                            .formatted(
                                    covariate, additive.improved(), Phrases.count(additive.hindcasts(), "hindcast")));
        }
        notes.add(
                pooled
                        ? "A group's mean leans on its most precise members."
                        : "No group is pooled: that takes %s fitted populations whose group is fish, seabird or mammal alike."
                                .formatted(Pooling.FEWEST));
        if (settings.covariate() == Covariate.SST) {
            notes.add(
                    "Columns that speak of prey mean temperature here. Only the prey table is about prey, in the years that have temperature.");
        }
        return notes;
    }

    private List<String> notesOnBlanks() {
        Predicate<Examined> sampled = one -> one.population().sample().isPresent();
        Predicate<Examined> isShort = one -> one.population().years() < RunningFit.FEWEST_YEARS;
        return Stream.of(
                        noteOn(
                                "Not fitted, for want of an sst series that varies over %s years of the window"
                                        .formatted(settings.linking().minYears()),
                                sampled.negate()),
                        noteOn(
                                "Not fitted, with under %s years".formatted(RunningFit.FEWEST_YEARS),
                                sampled.and(isShort)),
                        noteOn(
                                "Not fitted, because size never varies, the covariate only mirrors it, or the model fits exactly",
                                sampled.and(isShort.negate())
                                        .and(one -> !one.effect().fitted())),
                        noteOn(
                                "A prey that never varies, or that cannot be fitted alone, has no estimate for",
                                one -> one.otherPrey()
                                        .anyMatch(prey -> !prey.effect().fitted())),
                        noteOn(
                                "No hindcast is scored, with under 5 forecasts or production that never changes, for",
                                one -> one.forms().stream()
                                        .anyMatch(fit -> !fit.hindcast().scored())))
                .flatMap(List::stream)
                .toList();
    }

    private List<String> notesOnPreyAlone() {
        List<Effect> tests = populations.stream()
                .flatMap(Examined::otherPrey)
                .map(Examined.PreyEffect::effect)
                .filter(Effect::fitted)
                .toList();
        if (tests.isEmpty()) {
            return List.of();
        }
        List<String> notes = new ArrayList<>();
        notes.add(
                "Each prey alone is one more chance of a false verdict: in the prey table's %s, the association is %s; %s."
                        .formatted(
                                Phrases.count(tests.size(), "further test"),
                                Verdict.counted(
                                        tests.stream().map(Effect::verdict).toList()),
                                Verdict.byChance(tests.size())));
        notes.addAll(noteOn(
                "One prey alone shows a direction that the verdict does not, for",
                one -> one.otherPrey()
                        .map(prey -> prey.effect().verdict())
                        .anyMatch(verdict -> verdict.hasDirection()
                                && verdict != one.effect().verdict())));
        return notes;
    }

    private List<String> noteOn(String note, Predicate<Examined> applies) {
        return Phrases.noteOn(
                note,
                populations.stream()
                        .filter(applies)
                        .map(one -> one.predator().stock().label()));
    }
}
