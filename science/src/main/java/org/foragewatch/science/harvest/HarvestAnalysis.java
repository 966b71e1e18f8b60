package org.foragewatch.science.harvest;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.NotApplicableException;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.analysis.Table;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.dependence.Effects;
import org.foragewatch.science.description.Description;
import org.foragewatch.science.linking.LinksAnalysis;
import org.foragewatch.science.linking.Population;
import org.foragewatch.science.settings.InvalidSettingsException;
import org.foragewatch.science.support.Progress;

/** The {@code harvest} kind: each rule's catch, its risk to the prey, and what the predators could gain or lose. */
public final class HarvestAnalysis implements Analysis<HarvestSettings, HarvestAnalysis.Inputs> {

    /** Raised when the same prey would give another model, or the same model other runs. */
    static final int VERSION = 1;

    /**
     * What is read of a dataset.
     *
     * @param rules listed here because the settings' fingerprint ignores their order, which the tables keep
     * @param predatorsLeftOut linked predators that cannot be fitted
     * @param unusedLimits entries of the setting {@code limits} that name no linked prey
     */
    record Inputs(
            List<Prey> prey,
            List<Dependant> dependants,
            List<NamedRule> rules,
            List<String> predatorsLeftOut,
            List<String> unusedLimits) {}

    @Override
    public About about() {
        return new About(
                "harvest",
                "Harvest rules",
                "What if we fish the prey differently?",
                LinksAnalysis.METHOD,
                // Both count from 1, and the result changes with either.
                VERSION + Effects.VERSION - 1);
    }

    @Override
    public Description description() {
        return HarvestDescription.DESCRIPTION;
    }

    @Override
    public Class<HarvestSettings> settingsType() {
        return HarvestSettings.class;
    }

    @Override
    public Inputs select(Dataset data, List<Link> links, HarvestSettings settings) {
        if (links.isEmpty()) {
            throw new NotApplicableException(
                    "No prey is linked to a predator. Upload a links table, or diets from which"
                            + " links can be derived, and each prey's size and catch.");
        }
        List<String> preyIds =
                links.stream().map(Link::prey).distinct().sorted().toList();
        Map<String, Double> limits = limitsByKey(data, settings);
        List<Dependant> dependants = fittable(data, links, settings).stream()
                .map(population -> Dependant.of(population, settings))
                .toList();
        Set<String> fitted = dependants.stream().map(one -> one.predator().id()).collect(Collectors.toSet());
        Predicate<String> isPrey = data.among(preyIds);
        return new Inputs(
                preyIds.stream()
                        .map(id -> Prey.of(
                                data,
                                id,
                                limits.get(Stock.key(id)),
                                settings.linking().throughYear()))
                        .toList(),
                dependants,
                settings.allRules(),
                links.stream()
                        .map(Link::predator)
                        .filter(id -> !fitted.contains(id))
                        .distinct()
                        .sorted()
                        .toList(),
                settings.limits().keySet().stream()
                        .filter(name -> !isPrey.test(data.stock(name).id()))
                        .sorted()
                        .toList());
    }

    private static Map<String, Double> limitsByKey(Dataset data, HarvestSettings settings) {
        Map<String, Double> limits = new HashMap<>();
        settings.limits().forEach((name, limit) -> {
            String id = data.stock(name).id();
            InvalidSettingsException.require(
                    limits.put(Stock.key(id), limit) == null, "limits", "names " + id + " twice, through an alias");
        });
        return limits;
    }

    /** Rules can be tried on the prey of colonies, say, that have no size series of their own. */
    private static List<Population> fittable(Dataset data, List<Link> links, HarvestSettings settings) {
        try {
            return Population.included(data, links, settings.linking());
        } catch (NotApplicableException none) {
            return List.of();
        }
    }

    @Override
    public double work(Inputs inputs, HarvestSettings settings) {
        return Forecast.of(inputs, settings.loop());
    }

    @Override
    public List<String> workSettings() {
        return List.of("runs", "horizon", "rules");
    }

    @Override
    public Result run(Inputs inputs, HarvestSettings settings, Execution execution) {
        Progress progress = new Progress(execution, work(inputs, settings));
        List<PreyOutlook> prey =
                execution.map(inputs.prey, one -> PreyOutlook.of(one, inputs.rules, settings, execution, progress));
        Map<String, PreyFit> fits =
                prey.stream().collect(Collectors.toMap(one -> one.stock().stock(), PreyOutlook::fit));
        List<PredatorOutlook> predators = execution.map(inputs.dependants, one -> {
            List<PreyFit> eaten = one.exposure().prey().stream()
                    .map(id -> Objects.requireNonNull(fits.get(id), id))
                    .toList();
            return PredatorOutlook.of(one, eaten, inputs.rules, settings, execution, progress);
        });
        Summary summary = new Summary(inputs, prey, predators, settings);
        return new Result(
                summary.headline(),
                List.of(
                        table("stocks", StockRow.class, prey, one -> Stream.of(one.stock())),
                        table("history", HistoryRow.class, prey, PreyOutlook::history),
                        table("rules", RuleRow.class, prey, one -> one.rules().stream()),
                        table("trajectories", TrajectoryRow.class, prey, one -> one.trajectories().stream()),
                        table(
                                "predators",
                                PredatorRow.class,
                                predators,
                                one -> Stream.of(PredatorRow.of(one, settings.recentYears()))),
                        table("effects", EffectRow.class, predators, one -> one.effects().stream())),
                summary.notes(),
                Stream.concat(
                                prey.stream().flatMap(Conclusions::of),
                                predators.stream().map(one -> Conclusions.of(one, settings.smallestChange())))
                        .toList());
    }

    private static <T, R extends Record> Table<R> table(
            String name, Class<R> rowType, List<T> subjects, Function<T, Stream<R>> rows) {
        return new Table<>(name, rowType, subjects.stream().flatMap(rows).toList());
    }
}
