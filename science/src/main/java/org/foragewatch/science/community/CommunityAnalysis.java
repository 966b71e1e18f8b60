package org.foragewatch.science.community;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
import org.foragewatch.science.support.FishingRates;
import org.foragewatch.science.support.Phrases;
import org.foragewatch.science.support.Progress;

/** How hard cod can be fished at each level of fishing on its prey, in the model of Soudijn et al. (2021). */
public final class CommunityAnalysis implements Analysis<CommunitySettings, CommunityAnalysis.Inputs> {

    private static final double NOTABLE_FISHING = 0.02;
    private static final Fishing PAPERS_SCENARIO = new Fishing(0.5, 0.5);

    @Override
    public About about() {
        return new About(
                "community",
                "Community model",
                "Does fishing the prey move the predator's point of collapse?",
                "doi:10.1073/pnas.1917079118",
                3);
    }

    @Override
    public Description description() {
        return CommunityDescription.DESCRIPTION;
    }

    @Override
    public Class<CommunitySettings> settingsType() {
        return CommunitySettings.class;
    }

    @Override
    public Inputs select(Dataset data, List<Link> links, CommunitySettings settings) {
        return new Inputs(Optional.ofNullable(settings.predatorStock())
                .map(predator -> ObservedFishing.select(data, predator, settings)));
    }

    @Override
    public double work(Inputs inputs, CommunitySettings settings) {
        return 2
                * (settings.predatorFishing().size() * settings.forageFishing().size() + 1)
                * Simulation.seconds(settings.model());
    }

    @Override
    public List<String> workSettings() {
        return List.of("years", "steps_per_day", "predator_fishing", "forage_fishing");
    }

    @Override
    public Result run(Inputs inputs, CommunitySettings settings, Execution execution) {
        CommunitySettings.Model model = settings.model();
        Fishing fishing = inputs.observed()
                .map(observed -> observed.mean(settings.recentYears()))
                .orElse(new Fishing(settings.scenarioPredatorFishing(), settings.scenarioForageFishing()));
        Progress progress = new Progress(execution, work(inputs, settings));
        Scenario scenario = Scenario.of(fishing, model, progress);
        Sweep sweep = execution.remember(
                "community-sweep",
                Fingerprint.of(settings.predatorFishing(), settings.forageFishing(), model),
                () -> Sweep.of(settings.predatorFishing(), settings.forageFishing(), model, execution, progress));
        return new Result(
                headline(inputs, scenario, sweep.thresholds()),
                List.of(
                        new Table<>("means", Rows.Means.class, sweep.means()),
                        new Table<>("scenario", Rows.ScenarioMeans.class, scenario.means()),
                        new Table<>("thresholds", Rows.Threshold.class, sweep.thresholds()),
                        new Table<>("trajectory", Rows.Year.class, scenario.trajectory())),
                notes(inputs, sweep.thresholds(), settings),
                conclusions(inputs, scenario, sweep.thresholds()));
    }

    private static String headline(Inputs inputs, Scenario scenario, List<Rows.Threshold> thresholds) {
        String source = inputs.observed()
                .map(observed -> "In the model of Soudijn et al. (2021), at the recent fishing rates of "
                        + observed.predator().label() + " and its prey")
                .orElse(
                        scenario.fishing().equals(PAPERS_SCENARIO)
                                ? "In the scenario of Soudijn et al. (2021), not this dataset's"
                                : "In a variant of the scenario of Soudijn et al. (2021), not this dataset's");
        String fate = switch (scenario.outcome()) {
            case PERSISTS -> scenario.rebuildsOnceRare() ? "persists" : "persists, though it stays scarce once rare";
            case BISTABLE -> "persists if abundant but cannot recover once rare";
            case COLLAPSES -> "collapses";
        };
        List<String> limits = Stream.of(thresholds.get(0), thresholds.get(thresholds.size() - 1))
                .distinct()
                .map(row -> limit(row) + " when prey is "
                        + (row.forageFishing() == 0 ? "unfished" : "fished at " + Phrases.number(row.forageFishing()))
                        + (risesButStaysScarce(row)
                                ? " (rare cod rebuilds up to %s)".formatted(rebuiltLimit(row))
                                : ""))
                .toList();
        return "%s (predator %s, prey %s a year), a modelled Baltic cod %s; the most fishing that it withstands is %s."
                .formatted(
                        source,
                        Phrases.number(scenario.fishing().predator()),
                        Phrases.number(scenario.fishing().forage()),
                        fate,
                        String.join(" and ", limits));
    }

    private static String limit(Rows.Threshold row) {
        Double limit = row.persistenceLimit();
        return limit == null
                ? "below every level tried"
                : (row.beyondGrid() ? "at least " : "") + Phrases.number(limit);
    }

    private static boolean risesButStaysScarce(Rows.Threshold row) {
        return !Objects.equals(row.recoveryLimit(), row.rebuiltLimit());
    }

    private static String rebuiltLimit(Rows.Threshold row) {
        Double limit = row.rebuiltLimit();
        return limit == null ? "no level tried" : Phrases.number(limit);
    }

    private static List<String> notes(Inputs inputs, List<Rows.Threshold> thresholds, CommunitySettings settings) {
        List<String> notes = new ArrayList<>(List.of(
                "The biology is that of Baltic cod, sprat and herring, whatever the dataset: this illustrates and does not"
                        + " forecast. No output of the model is checked against a published number.",
                "Limits are only as fine as the grid predator_fishing, and blank where no level of it qualifies. A trend is"
                        + " blank where cod vanished altogether.",
                "Biomass is in grams per 333 litres; multiply by 0.003 for grams per litre."));
        notes.addAll(Phrases.noteOn(
                "Rare cod counts as persisting while it rises, however scarce, so recovery_limit can lie where a chart shows"
                        + " no cod; rebuilt_limit is where it also averages collapse_biomass. They differ at forage fishing",
                thresholds.stream()
                        .filter(CommunityAnalysis::risesButStaysScarce)
                        .map(row -> "%s (rises up to %s, rebuilt up to %s)"
                                .formatted(
                                        Phrases.number(row.forageFishing()),
                                        Phrases.number(requireNonNull(row.recoveryLimit())),
                                        rebuiltLimit(row)))));
        if (settings.predatorFishing().get(0) < 0.2) {
            notes.add(
                    "Below a predator fishing of 0.2 cod cycles, in places chaotically, so the digits there depend on the step.");
        }
        inputs.observed()
                .ifPresentOrElse(
                        observed -> {
                            notes.add(
                                    "The stocks' mean rates from %s to %s replace scenario_predator_fishing and scenario_forage_fishing."
                                            .formatted(
                                                    observed.recent().firstKey(),
                                                    observed.recent().lastKey()));
                            notes.addAll(Phrases.noteOn(
                                    "Left out of the forage rate, for want of an exploitation_rate or fishing_mortality beside a biomass or ssb in tonnes",
                                    observed.unpooled().stream()));
                            notes.addAll(FishingRates.AS_MORTALITY.noteOn(observed.series()));
                        },
                        () -> notes.add(
                                "Set predator_stock and forage_stocks to run the scenario at this dataset's fishing rates."));
        return notes;
    }

    private static List<Conclusion> conclusions(Inputs inputs, Scenario scenario, List<Rows.Threshold> thresholds) {
        List<SeriesId> series = inputs.observed().map(ObservedFishing::series).orElse(List.of());
        List<Conclusion> conclusions = new ArrayList<>(List.of(
                Conclusion.outcome(
                        "scenario", "", "the modelled predator's fate", Phrases.label(scenario.outcome()), series),
                Conclusion.outcome("predator-fishing", "", "the scenario's fishing of the predator", "", series)
                        .withEstimate(scenario.fishing().predator(), NOTABLE_FISHING),
                Conclusion.outcome("forage-fishing", "", "the scenario's fishing of forage fish", "", series)
                        .withEstimate(scenario.fishing().forage(), NOTABLE_FISHING)));
        for (Rows.Threshold row : thresholds) {
            String label = "the most fishing that the predator withstands when prey is fished at "
                    + Phrases.number(row.forageFishing());
            conclusions.add(Conclusion.outcome("limit-" + row.forageFishing(), "", label, limit(row), List.of()));
        }
        return conclusions;
    }

    /** The named stocks' rates; empty for the paper's scenario, which reads nothing. */
    public record Inputs(Optional<ObservedFishing> observed) {}
}
