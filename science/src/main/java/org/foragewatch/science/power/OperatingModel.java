package org.foragewatch.science.power;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.foragewatch.science.production.Fit;
import org.foragewatch.science.production.Fitter;
import org.foragewatch.science.production.PellaTomlinson;
import org.foragewatch.science.production.Sample;
import org.foragewatch.science.production.Streams;
import org.foragewatch.science.support.Exponential;

/** Simulates one population in one scenario. It is a workspace for one thread: each run overwrites the last. */
final class OperatingModel {

    private final Fished population;
    private final PellaTomlinson model;
    private final Fit truth;
    private final Scenario scenario;
    private final Streams streams;
    private final double[] rates;
    private final double[] observedMean;
    private final double[] size;
    private final double[] production;

    OperatingModel(Fished population, PellaTomlinson model, Fit truth, Scenario scenario, long seed) {
        this.population = population;
        this.model = model;
        this.truth = truth;
        this.scenario = scenario;
        streams = Streams.of(seed, population.predator().id(), scenario);
        Sample sample = population.sample();
        rates = Arrays.stream(sample.covariate())
                .map(x -> truth.rate() * Math.exp(scenario.theta() * x))
                .toArray();
        size = sample.size().clone();
        production = new double[size.length];
        observedMean = IntStream.range(0, size.length)
                .mapToDouble(t -> mean(t, size[t]))
                .toArray();
    }

    /** Simulates a run and hands it to the fitter, which must hold the observed sizes at first; false if it collapsed. */
    boolean load(int iteration, Fitter fitter) {
        SplittableRandom random = streams.get(iteration);
        if (scenario.published()) {
            if (project(random) <= size.length) {
                return false;
            }
            rescale();
            fitter.replaceSizes(size);
        } else {
            for (int t = 0; t < size.length; t++) {
                production[t] = observedMean[t] + truth.sigma() * random.nextGaussian();
            }
        }
        fitter.replaceProduction(production);
        return true;
    }

    /** The sizes of one run of the published design, up to any collapse, relative to the largest observed. */
    double[] path(int iteration) {
        return Arrays.copyOf(size, Math.min(size.length, project(streams.get(iteration))));
    }

    /** Steps through the years, and returns how many sizes in a row are viable, counting the one after the last year. */
    private int project(SplittableRandom random) {
        double sigma = scenario.sigma();
        double current = population.sample().size()[0];
        int t = 0;
        for (; t < size.length && viable(current); t++) {
            size[t] = current;
            production[t] = mean(t, current) * Exponential.of(sigma * random.nextGaussian() - sigma * sigma / 2);
            current += production[t] - population.exploitation()[t] * current;
        }
        return viable(current) ? t + 1 : t;
    }

    private static boolean viable(double size) {
        return size > 0 && Double.isFinite(size);
    }

    private double mean(int t, double current) {
        return rates[t] * current * model.growthPerHead(current / truth.capacity());
    }

    private void rescale() {
        double largest = 0;
        for (double value : size) {
            largest = Math.max(largest, value);
        }
        for (int t = 0; t < size.length; t++) {
            size[t] /= largest;
            production[t] /= largest;
        }
    }
}
