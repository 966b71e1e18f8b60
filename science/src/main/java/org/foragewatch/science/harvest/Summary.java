package org.foragewatch.science.harvest;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.foragewatch.science.support.Phrases;

/** The result's headline and notes. They name no best rule, since that depends on what a manager values. */
record Summary(
        HarvestAnalysis.Inputs inputs,
        List<PreyOutlook> prey,
        List<PredatorOutlook> predators,
        HarvestSettings settings) {

    private static final double OFTEN = 0.25;

    /** Projected and recent catch are far apart when one is this many times the other. */
    private static final double FAR_APART = 1.5;

    /** A limit of less than this share of the largest size looks like one in thousands. */
    private static final double LEAST_LIKELY_LIMIT = 1e-3;

    String headline() {
        long modelled = modelled().count();
        if (modelled == 0) {
            return "No harvest rule can be tried: of %s, none has the data for a model that can be trusted."
                    .formatted(Phrases.count(prey.size(), "prey stock"));
        }
        return "In %s for %s of %s, the risk of falling below the limit stays within %s%% for %s under current fishing and for %s without fishing; %s."
                .formatted(
                        settings.loop().uncertainty() ? "model projections" : "one projection without uncertainty",
                        modelled,
                        Phrases.count(prey.size(), "prey stock"),
                        Phrases.number(100 * settings.maxRisk()),
                        precautionary(NamedRule.CURRENT),
                        precautionary(NamedRule.NONE),
                        ofPredators());
    }

    private long precautionary(NamedRule rule) {
        return modelled().filter(stock -> stock.under(rule).precautionary()).count();
    }

    private String ofPredators() {
        List<EffectRow> closures = predators.stream()
                .flatMap(predator -> predator.withoutFishing().stream())
                .toList();
        if (closures.isEmpty()) {
            return "the data cannot tell what any predator would gain";
        }
        long gaining =
                closures.stream().filter(row -> row.gain().growthLeast() > 0).count();
        String assessed = Phrases.count(closures.size(), "predator");
        if (gaining == 0) {
            return "for the %s with a result, the gain from closing the fisheries may be nothing".formatted(assessed);
        }
        return "if prey is the cause, closing the fisheries would speed the growth of %s of the %s with a result%s"
                .formatted(gaining, assessed, gaining < closures.size() ? ", and may bring the rest nothing" : "");
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        notes.add("These are model projections that screen rules. They do not replace an agency's age-structured"
                + " evaluation, and no rule is best: that depends on what catch and prey are worth.");
        notes.add("Effects on predators are correlations, and about 1 verdict in 20 is chance. Predators do not deplete"
                + " their prey, prey vary independently of each other, and there are no ages or places.");
        if (!settings.loop().uncertainty()) {
            notes.add("With uncertainty off there is one run, at the estimates and without noise, so its risks are no"
                    + " probabilities and its bands have no width.");
        }
        addLimitNotes(notes);
        addPreyNotes(notes);
        addPredatorNotes(notes);
        return notes;
    }

    private void addLimitNotes(List<String> notes) {
        notes.addAll(onModelled("The limit is the one in the setting limits for", limitedBy(Limit.Source.SETTING)));
        notes.addAll(onModelled("The limit is the dataset's Blim for", limitedBy(Limit.Source.BLIM)));
        notes.addAll(
                onModelled("The limit is a fifth of the estimated capacity for", limitedBy(Limit.Source.CAPACITY)));
        notes.addAll(onModelled(
                "A Blim is held but not used, since it is not for the metric and unit of the size series; the setting"
                        + " limits can give one",
                stock -> stock.fit().prey().blimUnusable()));
        notes.addAll(onModelled(
                "Check the unit of the limit, which is above the largest size on record or below a thousandth of it",
                limitedBy(Limit.Source.CAPACITY).negate().and(stock -> {
                    double share = stock.stock().estimates().limit()
                            / stock.stock().estimates().largest();
                    return share > 1 || share < LEAST_LIKELY_LIMIT;
                })));
        notes.addAll(Phrases.noteOn("These entries of limits name no linked prey", inputs.unusedLimits().stream()));
    }

    private static Predicate<PreyOutlook> limitedBy(Limit.Source source) {
        return stock -> stock.stock().estimates().limitSource() == source;
    }

    private void addPreyNotes(List<String> notes) {
        notes.addAll(Phrases.noteOn(
                "No rule is tried on a prey that is refused; the table stocks says why",
                prey.stream()
                        .filter(stock -> !stock.isModelled())
                        .map(stock -> stock.stock().stock())));
        notes.addAll(onModelled(
                "Where recruitment drives a stock, the edge of the grid sets F_MSY as much as the data do",
                stock -> Boolean.TRUE.equals(stock.stock().estimates().recruitmentDriven())));
        notes.addAll(onModelled(
                "Where catch often exceeds size it is largely young fish, each tonne of which counts here as a tonne"
                        + " of spawners lost",
                stock -> stock.stock().estimates().catchExceedsSize() > OFTEN));
        notes.add("Long-term productivity can be far above the recent, so read recent_catch beside catch, and"
                + " risk_recent beside risk.");
        notes.addAll(Phrases.noteOn(
                "The projected catch under current fishing is far from the recent catch",
                modelled()
                        .filter(stock -> isFarFromRecent(stock.under(NamedRule.CURRENT)))
                        .map(Summary::catches)));
        notes.addAll(onModelled(
                "Some stocks fall below their limit too often even without fishing, so compare the risk that each"
                        + " rule adds",
                stock -> !stock.under(NamedRule.NONE).precautionary()));
    }

    private static boolean isFarFromRecent(RuleRow row) {
        return row.catches() > FAR_APART * row.recentCatch() || row.recentCatch() > FAR_APART * row.catches();
    }

    private static String catches(PreyOutlook stock) {
        RuleRow row = stock.under(NamedRule.CURRENT);
        return "%s (%s against %s)"
                .formatted(
                        row.stock(),
                        Phrases.number(row.catches()),
                        (Phrases.number(row.recentCatch()) + " " + stock.stock().unit()).strip());
    }

    private void addPredatorNotes(List<String> notes) {
        notes.addAll(Phrases.noteOn(
                "Nothing is said of a predator that cannot be fitted; the links finding says why",
                inputs.predatorsLeftOut().stream()));
        notes.addAll(onPredators(
                "No rule reaches a predator whose prey are all refused", is(PredatorOutlook.Status.NO_PREY_MODEL)));
        notes.addAll(onPredators(
                "The data cannot tell for a predator whose dependence on prey has no estimate",
                is(PredatorOutlook.Status.NOT_FITTED)));
        notes.addAll(onPredators(
                "Where the correlation with prey runs the wrong way no change is given, which does not show that"
                        + " fishing is harmless",
                is(PredatorOutlook.Status.NEGATIVE)));
        notes.addAll(onPredators(
                "Under some rules the prey often leaves the range in which the predator was observed, and the bound"
                        + " does not cover those years",
                is(PredatorOutlook.Status.OK)
                        .and(predator -> predator.effects().stream().anyMatch(EffectRow::oftenCapped))));
    }

    private static Predicate<PredatorOutlook> is(PredatorOutlook.Status status) {
        return predator -> predator.status() == status;
    }

    private Stream<PreyOutlook> modelled() {
        return prey.stream().filter(PreyOutlook::isModelled);
    }

    private List<String> onModelled(String note, Predicate<PreyOutlook> applies) {
        return Phrases.noteOn(
                note, modelled().filter(applies).map(stock -> stock.stock().stock()));
    }

    private List<String> onPredators(String note, Predicate<PredatorOutlook> applies) {
        return Phrases.noteOn(note, predators.stream().filter(applies).map(PredatorOutlook::id));
    }
}
