package org.foragewatch.science.harvest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.dependence.Effect;
import org.foragewatch.science.dependence.Effects;
import org.foragewatch.science.dependence.Exposure;
import org.foragewatch.science.harvest.FoodSupply.Level;
import org.foragewatch.science.support.Progress;
import org.foragewatch.science.support.Verdict;

/**
 * All that is found of one predator. It is never projected: a rule changes its prey, and its additive effect turns that
 * into a change of its yearly growth.
 *
 * @param prey the stocks whose sum its effect is of
 * @param effects empty if none of those is modelled
 */
record PredatorOutlook(Dependant dependant, List<PreyFit> prey, Effect effect, Status status, List<EffectRow> effects) {

    /** The reasons for giving no change of growth, in the order in which they are checked. */
    enum Status {
        OK,
        NO_PREY_MODEL,
        NOT_FITTED,
        NEGATIVE
    }

    static PredatorOutlook of(
            Dependant dependant,
            List<PreyFit> prey,
            List<NamedRule> rules,
            HarvestSettings settings,
            Execution execution,
            Progress progress) {
        Exposure exposure = dependant.exposure();
        Effect effect = new Effects(execution, settings.shape(), settings.smallestChange()).of(exposure.sample());
        List<PreyModel> models =
                prey.stream().flatMap(fit -> fit.accepted().stream()).toList();
        if (models.isEmpty()) {
            return new PredatorOutlook(dependant, prey, effect, Status.NO_PREY_MODEL, List.of());
        }
        Status status = !effect.fitted()
                ? Status.NOT_FITTED
                : effect.verdict() == Verdict.NEGATIVE ? Status.NEGATIVE : Status.OK;
        FoodSupply.Frame frame = new FoodSupply.Frame(
                recentSum(prey, false, settings.recentYears()),
                exposure.lowest(),
                exposure.highest(),
                settings.linking().lag(),
                settings.loop());
        List<List<Level>> levels = new FoodSupply(models, frame, progress).under(rules, execution);
        List<Level> asNow = levels.get(rules.indexOf(NamedRule.CURRENT));
        List<EffectRow> effects = new ArrayList<>();
        for (int target = 0; target < asNow.size(); target++) {
            for (int rule = 0; rule < rules.size(); rule++) {
                Level level = levels.get(rule).get(target);
                double preyChange = exposure.score(level.mean())
                        - exposure.score(asNow.get(target).mean());
                effects.add(new EffectRow(
                        dependant.predator().id(),
                        level.target(),
                        rules.get(rule).name(),
                        preyChange,
                        status == Status.OK
                                ? EffectRow.Gain.of(effect, preyChange, dependant.recentSize())
                                : EffectRow.Gain.BLANK,
                        level.capped(),
                        level.capped() > EffectRow.OFTEN,
                        target == asNow.size() - 1,
                        status,
                        dependant.unit()));
            }
        }
        return new PredatorOutlook(dependant, prey, effect, status, List.copyOf(effects));
    }

    private static double recentSum(List<PreyFit> prey, boolean modelled, int recentYears) {
        return prey.stream()
                .filter(fit -> fit.accepted().isPresent() == modelled)
                .mapToDouble(fit -> fit.prey().recentSize(recentYears))
                .sum();
    }

    String id() {
        return dependant.predator().id();
    }

    /** Of its recent prey, the part in modelled stocks. */
    double modelledShare(int recentYears) {
        if (status == Status.NO_PREY_MODEL) {
            return 0;
        }
        double modelled = recentSum(prey, true, recentYears);
        return modelled / (modelled + recentSum(prey, false, recentYears));
    }

    /** What closing the fisheries on all its modelled prey would bring, where that can be said. */
    Optional<EffectRow> withoutFishing() {
        return effects.stream()
                .filter(row ->
                        status == Status.OK && row.onAllPrey() && row.rule().equals(NamedRule.NONE.name()))
                .findFirst();
    }
}
