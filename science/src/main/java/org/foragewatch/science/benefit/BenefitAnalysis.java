package org.foragewatch.science.benefit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Conclusion;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.analysis.Table;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.description.Description;
import org.foragewatch.science.linking.LinksAnalysis;
import org.foragewatch.science.linking.Population;
import org.foragewatch.science.linking.Predator;
import org.foragewatch.science.production.Covariate;
import org.foragewatch.science.production.Fit;
import org.foragewatch.science.production.Fits;
import org.foragewatch.science.production.PellaTomlinson;
import org.foragewatch.science.support.FalseVerdicts;
import org.foragewatch.science.support.FishingRates;
import org.foragewatch.science.support.Phrases;

/** The {@code benefit} kind: what each predator would gain from more prey, if its fitted model held. */
public final class BenefitAnalysis implements Analysis<BenefitSettings, BenefitAnalysis.Inputs> {

    private static final double SECONDS_PER_DRAW = 3e-7;
    private static final double SECONDS_PER_ROW = 1e-3;
    private static final double NOTABLE_GAIN = 0.05;

    record Inputs(List<StartingPoint> starts, PreyState prey) {}

    @Override
    public About about() {
        return new About(
                "benefit",
                "Benefit of more prey",
                "What would a predator gain if there were more prey?",
                LinksAnalysis.METHOD,
                Fits.VERSION + 1);
    }

    @Override
    public Description description() {
        return BenefitDescription.DESCRIPTION;
    }

    @Override
    public Class<BenefitSettings> settingsType() {
        return BenefitSettings.class;
    }

    @Override
    public Inputs select(Dataset data, List<Link> links, BenefitSettings settings) {
        return new Inputs(
                Population.included(data, links, settings.linking()).stream()
                        .map(population -> StartingPoint.of(population, settings.recentYears()))
                        .toList(),
                PreyState.of(data, links, settings));
    }

    @Override
    public double work(Inputs inputs, BenefitSettings settings) {
        return (SECONDS_PER_DRAW * settings.draws() + SECONDS_PER_ROW)
                * inputs.starts.size()
                * settings.preyChanges().size();
    }

    @Override
    public List<String> workSettings() {
        return List.of("draws", "prey_changes");
    }

    @Override
    public Result run(Inputs inputs, BenefitSettings settings, Execution execution) {
        Fits fits = new Fits(execution);
        PellaTomlinson model =
                fits.baseOf(inputs.starts.stream().map(StartingPoint::sample).toList());
        AtomicInteger done = new AtomicInteger();
        List<List<Gain>> byPopulation = execution.map(inputs.starts, start -> {
            Fit fit = fits.fixedEffect(Covariate.PRIMARY_PREY, model, start.sample());
            execution.progress((double) done.getAndIncrement() / inputs.starts.size());
            return execution.remember(
                    "benefit",
                    Fingerprint.of(
                            Fits.VERSION,
                            model,
                            start,
                            settings.preyChanges(),
                            settings.horizon(),
                            settings.draws(),
                            settings.seed()),
                    () -> Gain.of(start, model.shape(), fit, settings));
        });
        List<Gain> leading = new ArrayList<>();
        List<Conclusion> conclusions = new ArrayList<>();
        List<String> unidentifiable = new ArrayList<>();
        for (int i = 0; i < byPopulation.size(); i++) {
            Predator predator = inputs.starts.get(i).predator();
            if (byPopulation.get(i).isEmpty()) {
                unidentifiable.add(predator.id());
            } else {
                Gain first = byPopulation.get(i).get(0);
                leading.add(first);
                conclusions.add(conclusion(predator, first));
            }
        }
        return new Result(
                headline(leading, settings),
                List.of(
                        new Table<>(
                                "gains",
                                Gain.class,
                                byPopulation.stream().flatMap(List::stream).toList()),
                        new Table<>("prey", PreyState.Row.class, inputs.prey.prey()),
                        new Table<>("prey_status", PreyState.Status.class, inputs.prey.status())),
                notes(inputs, unidentifiable),
                conclusions);
    }

    private static Conclusion conclusion(Predator predator, Gain gain) {
        String label =
                "the projected gain of %s from %s".formatted(predator.stock().label(), change(gain));
        String verdict = Phrases.label(gain.verdict());
        return Conclusion.outcome("gain-" + gain.preyChange(), predator.id(), label, verdict, predator.series())
                .withEstimate(gain.gain(), NOTABLE_GAIN);
    }

    private static String change(Gain gain) {
        return Phrases.percent(Math.abs(gain.preyChange())) + (gain.preyChange() < 0 ? " less" : " more")
                + " primary prey";
    }

    private static String headline(List<Gain> gains, BenefitSettings settings) {
        if (gains.isEmpty()) {
            return "No gain can be projected: the prey effect is unidentifiable in every predator population.";
        }
        return String.format(
                Locale.ROOT,
                "With %s for %s, the model of Free et al. (2021) projects a median change in predator size of %.1f%%; the 90%% interval shows a gain for %,d of %s and a loss for %,d, but such a projection %s.",
                change(gains.get(0)),
                Phrases.count(settings.horizon(), "year"),
                Math.round(1000
                                * new Median()
                                        .evaluate(gains.stream()
                                                .mapToDouble(Gain::gain)
                                                .toArray()))
                        / 10.0,
                gains.stream()
                        .filter(gain -> gain.verdict() == Gain.Verdict.GAIN)
                        .count(),
                Phrases.count(gains.size(), "population"),
                gains.stream()
                        .filter(gain -> gain.verdict() == Gain.Verdict.LOSS)
                        .count(),
                FalseVerdicts.BENEFIT.clause());
    }

    private static List<String> notes(Inputs inputs, List<String> unidentifiable) {
        List<String> notes = new ArrayList<>(List.of(
                "The fits are correlations, so these projections hold only if prey is what causes the growth.",
                FalseVerdicts.BENEFIT.note(),
                "In this model prey changes a predator's growth rate and not its capacity, so an unfished predator at its capacity gains nothing by construction. A change under 0.1% counts as neither a gain nor a loss.",
                "Prey is never raised above the largest level in the window; capped marks where that limit applies.",
                "share_of_max is blank for an index with negative values, and recent_exploitation_rate for a prey with no exploitation_rate, no fishing_mortality and no catch beside the size of the whole stock.",
                "catch_over_spawners is no exploitation rate: a catch of young fish can outweigh the spawners."));
        notes.addAll(FishingRates.AS_SHARE_CAUGHT.noteOn(inputs.prey.prey().stream()
                .filter(row -> row.exploitationSource() == Exploitation.Source.FISHING_MORTALITY)
                .map(PreyState.Row::stock)));
        if (!unidentifiable.isEmpty()) {
            notes.add("No gain is projected where the prey effect is unidentifiable: %s."
                    .formatted(Phrases.some(unidentifiable)));
        }
        List<String> belowZero = inputs.starts.stream()
                .filter(one -> one.recentPrey() <= 0)
                .map(one -> one.predator().id())
                .toList();
        if (!belowZero.isEmpty()) {
            notes.add("Recent prey is zero or a negative index for %s, so a percentage more of it is no increase."
                    .formatted(Phrases.some(belowZero)));
        }
        if (!inputs.prey.unusedLevels().isEmpty()) {
            notes.add("These entries of reference_levels name no linked prey with data: %s."
                    .formatted(Phrases.some(inputs.prey.unusedLevels())));
        } else if (inputs.prey.status().isEmpty()) {
            notes.add("prey_status is empty until the setting reference_levels gives a prey's B_MSY.");
        }
        return notes;
    }
}
