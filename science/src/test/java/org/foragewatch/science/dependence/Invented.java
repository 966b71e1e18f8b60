package org.foragewatch.science.dependence;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Role;
import org.foragewatch.science.linking.Study;
import org.foragewatch.science.production.Sample;
import org.foragewatch.science.production.ZScale;
import org.foragewatch.science.support.Noise;

/** A fished population that follows the additive model, with noise that runs on and grows with its size. */
record Invented(double[] size, double[] catches, double[] prey) {

    static final double SHAPE = 0.55;
    static final int FIRST_YEAR = 1970;

    /**
     * Simulates one, whose prey also has runs of good and bad years.
     *
     * @param noise the standard deviation of growth per head at carrying capacity
     */
    static Invented of(SplittableRandom random, int years, double effect, double noise, double rho, double lambda) {
        double[] prey = Arrays.stream(Noise.red(random, years, 0.7))
                .map(value -> 500 * Math.exp(0.4 * value))
                .toArray();
        double[] scores = ZScale.of(prey).scores(prey);
        double[] errors = Noise.red(random, years, rho);
        double[] size = new double[years + 1];
        double[] catches = new double[years];
        size[0] = 0.8;
        for (int t = 0; t < years; t++) {
            double growth = 0.7 * (1 - Math.pow(size[t], SHAPE)) + effect * scores[t];
            catches[t] = size[t] * 0.2 * (1 + Math.sin(t / 4.0));
            double next = size[t] * (1 + growth) + noise * Math.pow(size[t], lambda) * errors[t] - catches[t];
            size[t + 1] = Math.max(0.01, next);
        }
        return new Invented(size, catches, prey);
    }

    Sample sample() {
        int years = catches.length;
        double[] production = IntStream.range(0, years)
                .mapToDouble(t -> size[t + 1] - size[t] + catches[t])
                .toArray();
        return new Sample(IntStream.range(0, years).toArray(), Arrays.copyOf(size, years), production, prey)
                .rescaled()
                .standardised();
    }

    /** Adds it as a fish, with a prey of its own called {@code ID-prey}. */
    void addTo(Study study, String id) {
        study.stock(id, "group", "fish")
                .series(id, Metric.BIOMASS, "t", FIRST_YEAR, size)
                .series(id, Metric.CATCH, "t", FIRST_YEAR, catches)
                .series(id + "-prey", Metric.BIOMASS, "t", FIRST_YEAR, prey)
                .link(id, id + "-prey", Role.PRIMARY);
    }
}
