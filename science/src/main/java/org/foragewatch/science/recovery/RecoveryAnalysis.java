package org.foragewatch.science.recovery;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Conclusion;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.analysis.Table;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.data.SeriesId;
import org.foragewatch.science.description.Description;
import org.foragewatch.science.settings.SettingsSchema;
import org.foragewatch.science.support.FishingRates;
import org.foragewatch.science.support.Parameters;
import org.foragewatch.science.support.Phrases;
import org.foragewatch.science.support.Progress;
import org.foragewatch.science.support.Selection;

/** Whether to close a predator's fishery, its prey's, or both first, in the model of Samhouri et al. (2017). */
public final class RecoveryAnalysis implements Analysis<RecoverySettings, RecoveryAnalysis.Inputs> {

    private static final double SECONDS_PER_YEAR = 3e-6;
    private static final double NOTABLE_YEARS = 1;
    private static final double NOTABLE_HARVEST = 0.02;

    @Override
    public About about() {
        return new About(
                "recovery",
                "Recovery strategies",
                "Which fishery should close first?",
                "doi:10.1038/s41559-016-0068",
                2);
    }

    @Override
    public Description description() {
        return RecoveryDescription.DESCRIPTION;
    }

    @Override
    public Class<RecoverySettings> settingsType() {
        return RecoverySettings.class;
    }

    @Override
    public Inputs select(Dataset data, List<Link> links, RecoverySettings settings) {
        return new Inputs(
                Optional.ofNullable(settings.predatorStock()).map(id -> RecentRates.select(data, id, settings)),
                settings.preyStocks().stream()
                        .map(id -> data.stock(id).id())
                        .distinct()
                        .map(id -> RecentRates.select(data, id, settings))
                        .toList());
    }

    /** As if no run settled before the horizon. */
    @Override
    public double work(Inputs inputs, RecoverySettings settings) {
        return runs(settings)
                * (Rebuilding.SECONDS + SECONDS_PER_YEAR * settings.rules().horizonYears());
    }

    @Override
    public List<String> workSettings() {
        return List.of("depletion_levels", "r_x_values", "attack_values", "horizon_years");
    }

    private static int runs(RecoverySettings settings) {
        return Strategy.values().length * (settings.grid().cells() + 1);
    }

    @Override
    public Result run(Inputs inputs, RecoverySettings settings, Execution execution) {
        Model model = Model.of(new Parameters(settings.parameters()));
        Harvest harvest = harvest(inputs, settings);
        Progress progress = new Progress(execution, runs(settings) * Rebuilding.SECONDS);
        List<Rows.Outcome> outcomes = Rebuilding.compare(model, harvest, settings.rules(), progress);
        List<Rows.Moment> trajectories = new Trajectories(model, harvest, settings.plotYears(), progress).of(outcomes);
        List<Rows.Cell> sensitivity = execution.remember(
                "recovery-sensitivity",
                Fingerprint.of(model, settings.grid(), settings.rules()),
                () -> Grids.sensitivity(model, settings.grid(), settings.rules(), execution, progress));
        List<Rows.State> equilibria = List.of(
                Rows.State.of("exploited", model, harvest),
                Rows.State.of("predator_first", model, Strategy.PREDATOR_FIRST.remaining(harvest)),
                Rows.State.of("prey_first", model, Strategy.PREY_FIRST.remaining(harvest)),
                Rows.State.of("unexploited", model, Harvest.NONE));
        return new Result(
                "%s (predator %s, prey %s a year), %s%s."
                        .formatted(
                                source(inputs, settings),
                                Phrases.number(harvest.predator()),
                                Phrases.number(harvest.prey()),
                                verdict(outcomes, settings),
                                agreement(outcomes, sensitivity)),
                List.of(
                        new Table<>("equilibria", Rows.State.class, equilibria),
                        new Table<>("strategies", Rows.Outcome.class, outcomes),
                        new Table<>("trajectories", Rows.Moment.class, trajectories),
                        new Table<>("stability", Rows.Stability.class, Grids.stability(model)),
                        new Table<>("sensitivity", Rows.Cell.class, sensitivity)),
                notes(inputs, settings),
                conclusions(inputs, harvest, outcomes));
    }

    private static Harvest harvest(Inputs inputs, RecoverySettings settings) {
        Parameters given = new Parameters(settings.parameters());
        ToDoubleFunction<RecentRates> mean = rates -> rates.mean(settings.recentYears());
        return new Harvest(
                inputs.prey().stream().mapToDouble(mean).average().orElse(given.get("h_x")),
                inputs.predator().stream().mapToDouble(mean).average().orElse(given.get("h_p")));
    }

    private static String source(Inputs inputs, RecoverySettings settings) {
        if (!inputs.stocks().isEmpty()) {
            return "In the model of Samhouri et al. (2017), at the recent fishing of "
                    + String.join(
                            " and ",
                            inputs.stocks().stream()
                                    .map(rates -> rates.stock().label())
                                    .toList());
        }
        boolean published = settings.parameters()
                .equals(SettingsSchema.of(RecoverySettings.class).defaults().parameters());
        return (published ? "In" : "In a variant of") + " the scenario of Samhouri et al. (2017), not this dataset's";
    }

    private static String verdict(List<Rows.Outcome> outcomes, RecoverySettings settings) {
        List<Rows.Outcome> ranked = Rows.Outcome.ranked(outcomes);
        if (ranked.isEmpty()) {
            return outcomes.get(0).status() == Status.NO_COEXISTENCE
                    ? "the modelled predator and prey cannot coexist, so there is no recovery to compare"
                    : "no order of closures rebuilds the modelled predator and prey within "
                            + years(settings.rules().horizonYears());
        }
        Rows.Outcome fastest = ranked.get(0);
        if (fastest.returnTime() == 0) {
            return "the modelled predator and prey are already within "
                    + Phrases.percent(settings.rules().band()) + " of their unfished sizes";
        }
        String next = ranked.size() < 2
                ? "and no other order does"
                : "against %s for %s"
                        .formatted(
                                Phrases.number(ranked.get(1).returnTime()),
                                ranked.get(1).strategy().phrase());
        return "%s rebuilds the modelled predator and prey in %s, %s"
                .formatted(fastest.strategy().phrase(), years(fastest.returnTime()), next);
    }

    private static String years(double years) {
        return Phrases.number(years) + " years";
    }

    private static String agreement(List<Rows.Outcome> outcomes, List<Rows.Cell> sensitivity) {
        List<Strategy> winners = sensitivity.stream()
                .map(Rows.Cell::fastest)
                .filter(Objects::nonNull)
                .toList();
        return Rows.Outcome.ranked(outcomes).stream()
                .findFirst()
                .filter(fastest -> fastest.returnTime() > 0 && !winners.isEmpty())
                .map(fastest -> "; the same order is fastest in %s of %s"
                        .formatted(
                                Collections.frequency(winners, fastest.strategy()),
                                Phrases.count(winners.size(), "other modelled case")))
                .orElse("");
    }

    private static List<String> notes(Inputs inputs, RecoverySettings settings) {
        List<String> notes = new ArrayList<>(List.of(
                "This is a scenario, not a forecast: apart from the fishing rates, nothing in the model is fitted to data.",
                inputs.stocks().isEmpty()
                        ? "Set predator_stock and prey_stocks to run the scenario at this dataset's fishing rates."
                        : "The named stocks' mean rates replace h_p, h_x or both of the setting parameters; the table equilibria shows the rates used.",
                settings.rules().lagYears() == null
                        ? "The second fishery closes once the first species has rebuilt. The paper does not state its wait, and a longer one (lag_years) makes closing in turn slower."
                        : "The second fishery closes after lag_years, so closing in turn cannot finish sooner than that.",
                "Numbers are blank where the species cannot coexist, or do not recover within horizon_years."));
        notes.addAll(FishingRates.AS_MORTALITY.noteOn(Selection.union(inputs.stocks(), RecentRates::series)));
        return notes;
    }

    private static List<Conclusion> conclusions(Inputs inputs, Harvest harvest, List<Rows.Outcome> outcomes) {
        List<SeriesId> series = Selection.union(inputs.stocks(), RecentRates::series);
        String fastest = Rows.Outcome.ranked(outcomes).stream()
                .findFirst()
                .map(outcome -> Phrases.label(outcome.strategy()))
                .orElse(Phrases.label(outcomes.get(0).status()));
        List<Conclusion> conclusions = new ArrayList<>(List.of(
                Conclusion.outcome("fastest", "", "the fastest order of closures", fastest, series),
                Conclusion.outcome(
                                "predator-harvest",
                                "",
                                "the scenario's harvest of the predator",
                                "",
                                inputs.predator().map(RecentRates::series).orElse(List.of()))
                        .withEstimate(harvest.predator(), NOTABLE_HARVEST),
                Conclusion.outcome(
                                "prey-harvest",
                                "",
                                "the scenario's harvest of the prey",
                                "",
                                Selection.union(inputs.prey(), RecentRates::series))
                        .withEstimate(harvest.prey(), NOTABLE_HARVEST)));
        for (Rows.Outcome outcome : outcomes) {
            String label = "the years to recovery after " + outcome.strategy().phrase();
            conclusions.add(Conclusion.outcome(
                            Phrases.label(outcome.strategy()), "", label, Phrases.label(outcome.status()), series)
                    .withEstimate(outcome.returnTime(), NOTABLE_YEARS));
        }
        return conclusions;
    }

    /** The named stocks' rates; none for the paper's scenario, which reads nothing. */
    public record Inputs(Optional<RecentRates> predator, List<RecentRates> prey) {

        List<RecentRates> stocks() {
            return Stream.concat(predator.stream(), prey.stream()).toList();
        }
    }
}
