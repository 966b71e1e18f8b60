package org.foragewatch.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.foragewatch.science.linking.Population;
import org.foragewatch.science.production.Covariate;
import org.foragewatch.science.production.Fit;
import org.foragewatch.science.production.Fitter;
import org.foragewatch.science.production.PellaTomlinson;
import org.foragewatch.science.production.Sample;

/** Series drawn by the two designs of {@code power}, which keeps its own to itself, for both sides to fit. */
final class SimulatedRuns {

    private final PellaTomlinson model;
    private final SplittableRandom random;
    private final Sample observed;
    private final Fit truth;
    private final double[] exploitation;

    private SimulatedRuns(PellaTomlinson model, Population population, SplittableRandom random) {
        this.model = model;
        this.random = random;
        observed = Sample.of(population)
                .with(Sample.values(population, Covariate.COMPOSITE_PREY))
                .standardised();
        truth = new Fitter(model, observed).fixedEffect();
        double[] sizes = population.inWindow(population.size());
        exploitation = population.catchInWindow().clone();
        for (int t = 0; t < sizes.length; t++) {
            exploitation[t] = Population.exploitation(exploitation[t], sizes[t]);
        }
    }

    /** One run of each population in each row of the {@code scenarios} table, less those that collapse. */
    static List<Sample> of(PellaTomlinson model, List<Population> populations, List<Row> scenarios) {
        SplittableRandom random = new SplittableRandom(1);
        List<Sample> runs = new ArrayList<>();
        for (Population population : populations) {
            SimulatedRuns simulator = new SimulatedRuns(model, population, random);
            for (Row scenario : scenarios) {
                if (scenario.text("design").equals("published")) {
                    simulator
                            .published(scenario.number("theta"), scenario.number("sigma"))
                            .ifPresent(runs::add);
                } else {
                    runs.add(simulator.calibrated(scenario.number("theta")));
                }
            }
        }
        return runs;
    }

    private Optional<Sample> published(double theta, double sigma) {
        double[] sizes = new double[exploitation.length];
        double[] production = new double[sizes.length];
        double size = observed.size()[0];
        for (int t = 0; t < sizes.length; t++) {
            sizes[t] = size;
            production[t] = mean(t, size, theta) * Math.exp(random.nextGaussian(-sigma * sigma / 2, sigma));
            size += production[t] - exploitation[t] * size;
            if (!(size > 0 && Double.isFinite(size))) {
                return Optional.empty();
            }
        }
        return Optional.of(new Sample(observed.years(), sizes, production, observed.covariate()).rescaled());
    }

    private Sample calibrated(double theta) {
        double[] production = new double[exploitation.length];
        for (int t = 0; t < production.length; t++) {
            production[t] = random.nextGaussian(mean(t, observed.size()[t], theta), truth.sigma());
        }
        return new Sample(observed.years(), observed.size(), production, observed.covariate());
    }

    private double mean(int t, double size, double theta) {
        return model.production(truth.rate(), truth.capacity(), size, theta * observed.covariate()[t]);
    }
}
