package org.foragewatch.science.robustness;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.science.analysis.NotApplicableException;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.description.Description;
import org.foragewatch.science.linking.LinksAnalysis;
import org.foragewatch.science.linking.Population;
import org.foragewatch.science.production.Fits;
import org.foragewatch.science.production.PellaTomlinson;
import org.foragewatch.science.production.Sample;

/** The {@code robustness} kind: tells no effect from no information, and checks how much each estimate of the paper's model hangs on. */
public final class RobustnessAnalysis implements Analysis<RobustnessSettings, List<Case>> {

    private static final double SECONDS_PER_FITTED_YEAR = 7e-7;
    private static final int FITS_FOR_INTERVAL_AND_LAGS = 15;

    @Override
    public About about() {
        return new About(
                "robustness",
                "Strength of evidence",
                "How far can each predator's prey effect be trusted?",
                LinksAnalysis.METHOD,
                Fits.VERSION + 1);
    }

    @Override
    public Description description() {
        return RobustnessDescription.DESCRIPTION;
    }

    @Override
    public Class<RobustnessSettings> settingsType() {
        return RobustnessSettings.class;
    }

    @Override
    public List<Case> select(Dataset data, List<Link> links, RobustnessSettings settings) {
        List<Case> cases = Population.included(data, links, settings.linking()).stream()
                .map(population -> Case.of(population, settings))
                .toList();
        if (cases.stream().allMatch(one -> one.sample().isEmpty())) {
            throw new NotApplicableException(
                    "No predator has an sst series that varies over %s years of its window. Upload sst for the predators, or choose another covariate."
                            .formatted(settings.linking().minYears()));
        }
        return cases;
    }

    @Override
    public double work(List<Case> cases, RobustnessSettings settings) {
        return cases.stream()
                .mapToDouble(one -> one.window().years().length)
                .map(years -> SECONDS_PER_FITTED_YEAR * years * (years + settings.peels() + FITS_FOR_INTERVAL_AND_LAGS))
                .sum();
    }

    @Override
    public List<String> workSettings() {
        return List.of("peels");
    }

    @Override
    public Result run(List<Case> all, RobustnessSettings settings, Execution execution) {
        PellaTomlinson model =
                new Fits(execution).baseOf(all.stream().map(Case::window).toList());
        List<Case> cases = all.stream().filter(one -> one.sample().isPresent()).toList();
        AtomicInteger done = new AtomicInteger();
        List<Checks> checks = execution.map(cases, one -> {
            Sample sample = one.sample().orElseThrow();
            Checks checked = execution.remember(
                    "robustness",
                    Fingerprint.of(Fits.VERSION, model, sample, one.lagged(), settings.peels()),
                    () -> Checks.of(model, sample, one.lagged(), settings.peels()));
            execution.progress((double) done.incrementAndGet() / cases.size());
            return checked;
        });
        return new Evidence(cases, checks, settings)
                .result(all.stream()
                        .filter(one -> one.sample().isEmpty())
                        .map(one -> one.predator().id())
                        .toList());
    }
}
