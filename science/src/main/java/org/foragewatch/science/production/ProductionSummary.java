package org.foragewatch.science.production;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foragewatch.science.analysis.Conclusion;
import org.foragewatch.science.data.SeriesId;
import org.foragewatch.science.linking.Predator;
import org.foragewatch.science.support.FalseVerdicts;
import org.foragewatch.science.support.Phrases;

/** Puts the fitted models into words: the headline, the notes and the conclusions. */
record ProductionSummary(ModelSet set, int minYears) {

    String headline() {
        FittedModel fixed = set.named(Covariate.PRIMARY_PREY.fixedModel()).orElseThrow();
        int unidentifiable = fixed.count(Influence.UNIDENTIFIABLE);
        String average = set.named(Covariate.PRIMARY_PREY.randomModel())
                .filter(FittedModel::converged)
                .map(random -> String.format(
                        Locale.ROOT,
                        "; the average effect (theta) is %.2f, with a 95%% interval of %.2f to %.2f",
                        random.mu(),
                        random.mu() - Influence.Z * random.muSe(),
                        random.mu() + Influence.Z * random.muSe()))
                .orElse("");
        return String.format(
                Locale.ROOT,
                "In the model of Free et al. (2021), which %s, the effect of primary prey is significantly positive in %,d of %s and negative in %,d%s%s.",
                FalseVerdicts.PRODUCTION.clause(),
                fixed.count(Influence.POSITIVE),
                Phrases.count(fixed.rows().size(), "predator population"),
                fixed.count(Influence.NEGATIVE),
                unidentifiable == 0 ? "" : " (" + unidentifiable + " cannot be estimated)",
                average);
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>(List.of(
                "The effects are correlations. Climate, or an assessment model that both series share, can produce one without any feeding.",
                FalseVerdicts.PRODUCTION.note(),
                "An influence of none can mean no effect or too little information. The robustness finding tells these apart.",
                AboveCapacity.note(oftenAboveCapacity())));
        List<String> withoutSst = set.base().subjects().stream()
                .filter(subject -> !subject.samples().containsKey(Covariate.SST))
                .map(subject -> subject.predator().id())
                .toList();
        Optional<FittedModel> sst = set.named(Covariate.SST.fixedModel());
        if (sst.isEmpty()) {
            notes.add(
                    "The SST models are left out: no predator has an sst series that varies over %s years of its window."
                            .formatted(minYears));
        } else if (!withoutSst.isEmpty()) {
            notes.add("The SST models leave out %s, for want of an sst series that varies over %s years of the window."
                    .formatted(Phrases.some(withoutSst), minYears));
        }
        if (sst.filter(model -> model.observations() != set.base().observations())
                .isPresent()) {
            notes.add(
                    "The SST models have fewer observations than the rest, so compare them by aic_minus_base, not by aic or delta_aic.");
        }
        for (Covariate covariate : Covariate.values()) {
            if (set.named(covariate.fixedModel()).isPresent()
                    && set.named(covariate.randomModel()).isEmpty()) {
                notes.add("%s is left out: random effects need at least %s populations."
                        .formatted(covariate.randomModel(), RandomEffects.LEAST_POPULATIONS));
            }
        }
        set.models().forEach(model -> notes.addAll(notesOn(model)));
        List<String> exact = set.models().stream()
                .flatMap(model ->
                        stocks(model, row -> row.sigma() < 10 * Math.sqrt(PellaTomlinson.VARIANCE_FLOOR)).stream())
                .distinct()
                .toList();
        if (!exact.isEmpty()) {
            notes.add(
                    "Some models fit %s exactly, as happens with a constant series or a model's output. That likelihood is capped, but it can still decide the AIC: consider the setting exclude."
                            .formatted(Phrases.some(exact)));
        }
        return notes;
    }

    private Stream<String> oftenAboveCapacity() {
        FittedModel fixed = set.named(Covariate.PRIMARY_PREY.fixedModel()).orElseThrow();
        return IntStream.range(0, fixed.rows().size())
                .filter(i -> AboveCapacity.often(fixed.subjects()
                        .get(i)
                        .window()
                        .shareAbove(fixed.rows().get(i).capacity())))
                .mapToObj(fixed.rows()::get)
                .filter(row -> row.influence() == Influence.POSITIVE || row.influence() == Influence.NEGATIVE)
                .map(FittedModel.PopulationRow::stock);
    }

    private static List<String> notesOn(FittedModel model) {
        List<String> notes = new ArrayList<>();
        if (!model.converged()) {
            notes.add("The search for %s stopped short of a clear optimum, so its estimates and AIC are approximate."
                    .formatted(model.name()));
        }
        if (model.tau() == 0) {
            notes.add("In %s tau is 0: the data show no differences between populations, so each one's theta is mu."
                    .formatted(model.name()));
        }
        List<String> unidentifiable = stocks(model, row -> row.influence() == Influence.UNIDENTIFIABLE);
        if (!unidentifiable.isEmpty()) {
            notes.add(
                    "In %s theta has no standard error for %s: it is on its bound, r is near 0, or the likelihood is flat."
                            .formatted(model.name(), Phrases.some(unidentifiable)));
        }
        return notes;
    }

    private static List<String> stocks(FittedModel model, Predicate<FittedModel.PopulationRow> condition) {
        return model.rows().stream()
                .filter(condition)
                .map(FittedModel.PopulationRow::stock)
                .toList();
    }

    List<Conclusion> conclusions() {
        List<Conclusion> conclusions = new ArrayList<>();
        List<Subject> subjects = set.base().subjects();
        subjects.forEach(subject -> conclusions.addAll(subject.predator().conclusions()));
        for (Covariate covariate : Covariate.values()) {
            set.named(covariate.fixedModel()).ifPresent(model -> conclusions.addAll(effects(covariate, model)));
        }
        boolean sstCompetes = set.named(Covariate.SST.fixedModel())
                .filter(model -> model.observations() == set.base().observations())
                .isPresent();
        conclusions.add(Conclusion.outcome(
                "base", "", "the best base model", set.base().name(), series(subjects, Covariate.PRIMARY_PREY)));
        conclusions.add(Conclusion.outcome(
                "best-model",
                "",
                "the model with the lowest AIC",
                set.base().bestAmong(set.models()).name(),
                series(subjects, sstCompetes ? Covariate.SST : Covariate.PRIMARY_PREY)));
        return conclusions;
    }

    private static List<Conclusion> effects(Covariate covariate, FittedModel model) {
        List<Conclusion> effects = new ArrayList<>();
        for (int i = 0; i < model.rows().size(); i++) {
            Predator predator = model.subjects().get(i).predator();
            FittedModel.PopulationRow row = model.rows().get(i);
            String verdict = String.valueOf(row.influence()).toLowerCase(Locale.ROOT);
            effects.add(Conclusion.outcome(
                            model.name(),
                            predator.id(),
                            covariate.effectOn(predator),
                            verdict,
                            covariate.series(predator))
                    .withEstimate(
                            row.influence() == Influence.UNIDENTIFIABLE ? Double.NaN : row.theta(), Fit.NOTABLE_THETA));
        }
        return effects;
    }

    private static List<SeriesId> series(List<Subject> subjects, Covariate covariate) {
        return covariate.series(subjects.stream().map(Subject::predator));
    }
}
