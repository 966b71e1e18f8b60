package org.foragewatch.science.power;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.description.Column;
import org.foragewatch.science.description.Column.As;
import org.foragewatch.science.linking.Predator;
import org.foragewatch.science.production.Covariate;
import org.foragewatch.science.production.Fit;
import org.foragewatch.science.production.Fits;
import org.foragewatch.science.production.Fitter;
import org.foragewatch.science.production.PellaTomlinson;

/** Simulates populations with a known theta, refits each run, and counts. Any number of threads may share one. */
final class Experiment {

    private static final int RUNS_BETWEEN_REPORTS = 1024;
    private static final int EXAMPLE_PATHS = 3;

    private final PowerSettings settings;
    private final List<Scenario> scenarios;
    private final Execution execution;
    private final Fits fits;
    private final PellaTomlinson model;
    private final double totalRuns;
    private final AtomicLong runsDone = new AtomicLong();

    /** One population's tallies, in the order of the scenarios, and its example paths. */
    record Outcome(Predator predator, List<Tally> tallies, List<Example> examples) {}

    /** A row of the {@code examples} table; {@code size} is in the user's units. */
    record Example(
            @Column(title = "Predator", about = "The id of the predator population.", as = As.STOCK)
            String stock,

            @Column(
                    title = "True effect θ",
                    about = "The planted effect of the published scenario that is nearest to theta 0.5 and sigma 0.2.")
            double theta,

            @Column(title = "Noise σ", about = "That scenario's noise, as a standard deviation on the log scale.")
            double sigma,

            @Column(title = "Run", about = "Which of the first three runs this is, from 1.")
            int iteration,

            @Column(title = "Year", about = "A year of the window; a run that collapses ends early.", as = As.YEAR)
            int year,

            @Column(title = "Simulated size", about = "The size in that run, in the predator's own unit.")
            double size) {}

    Experiment(List<Fished> populations, PowerSettings settings, Execution execution) {
        this.settings = settings;
        this.execution = execution;
        scenarios = settings.scenarios();
        fits = new Fits(execution);
        model = fits.baseOf(populations.stream().map(Fished::sample).toList());
        totalRuns = (double) populations.size() * scenarios.size() * settings.iterations();
    }

    List<Outcome> on(List<Fished> populations) {
        List<Tally[]> tallies = execution.distribute(populations, Tally[].class, this::tallies);
        return execution.map(IntStream.range(0, populations.size()).boxed().toList(), i -> {
            Fished population = populations.get(i);
            return new Outcome(
                    population.predator(), List.of(tallies.get(i)), examples(population, truthOf(population)));
        });
    }

    private Fit truthOf(Fished population) {
        return fits.fixedEffect(Covariate.COMPOSITE_PREY, model, population.sample());
    }

    private Tally[] tallies(Fished population) {
        Fit truth = truthOf(population);
        Fingerprint inputs = Fingerprint.of(
                Fits.VERSION,
                Stock.key(population.predator().id()),
                population.sample(),
                population.exploitation(),
                model,
                scenarios,
                settings.iterations(),
                settings.seed());
        AtomicBoolean simulated = new AtomicBoolean();
        List<Tally> tallies = execution.remember("power", inputs, () -> {
            simulated.set(true);
            return scenarios.stream()
                    .map(scenario -> tally(population, truth, scenario))
                    .toList();
        });
        if (!simulated.get()) {
            advance((long) scenarios.size() * settings.iterations());
        }
        return tallies.toArray(Tally[]::new);
    }

    private Tally tally(Fished population, Fit truth, Scenario scenario) {
        OperatingModel simulator = new OperatingModel(population, model, truth, scenario, settings.seed());
        Fitter fitter = new Fitter(model, population.sample());
        Tally.Counter counter = new Tally.Counter();
        for (int iteration = 0; iteration < settings.iterations(); iteration++) {
            if (simulator.load(iteration, fitter)) {
                counter.add(fitter.fixedEffect());
            } else {
                counter.addCollapse();
            }
            if ((iteration + 1) % RUNS_BETWEEN_REPORTS == 0) {
                advance(RUNS_BETWEEN_REPORTS);
            }
        }
        advance(settings.iterations() % RUNS_BETWEEN_REPORTS);
        return counter.tally();
    }

    private void advance(long runs) {
        execution.progress(runsDone.addAndGet(runs) / totalRuns);
    }

    /** The first runs of the published scenario that is nearest to a middling effect and noise. */
    private List<Example> examples(Fished population, Fit truth) {
        List<Example> rows = new ArrayList<>();
        scenarios.stream()
                .filter(Scenario::published)
                .min(Comparator.comparingDouble(one -> Math.abs(one.theta() - 0.5) + Math.abs(one.sigma() - 0.2)))
                .ifPresent(shown -> {
                    OperatingModel simulator = new OperatingModel(population, model, truth, shown, settings.seed());
                    for (int iteration = 0; iteration < Math.min(EXAMPLE_PATHS, settings.iterations()); iteration++) {
                        double[] path = simulator.path(iteration);
                        for (int t = 0; t < path.length; t++) {
                            rows.add(new Example(
                                    population.predator().id(),
                                    shown.theta(),
                                    shown.sigma(),
                                    iteration + 1,
                                    population.sample().years()[t],
                                    path[t] * population.largestSize()));
                        }
                    }
                });
        return rows;
    }
}
