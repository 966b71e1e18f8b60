package org.foragewatch.science.production;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Role;
import org.foragewatch.science.linking.Study;

/** Seeded populations that follow the model with known parameters. */
public final class Simulated {

    public static final double RATE = 0.4;
    public static final double CAPACITY = 1000;
    public static final double SHAPE = 0.55;
    public static final int FIRST_YEAR = 1950;

    private Simulated() {}

    /** Predators P0, P1, ... with these effects, each with its own prey F0, F1, ... */
    public static Study study(long seed, int years, double noise, double... thetas) {
        Study study = new Study();
        SplittableRandom random = new SplittableRandom(seed);
        for (int i = 0; i < thetas.length; i++) {
            add(study, i, years, noise, thetas[i], random);
        }
        return study;
    }

    private static void add(Study study, int index, int years, double noise, double theta, SplittableRandom random) {
        double[] prey = DoubleStream.generate(() -> 100 + 100 * random.nextDouble())
                .limit(years)
                .toArray();
        double[] x = ZScale.of(prey).scores(prey);
        double[] size = new double[years + 1];
        double[] catches = new double[years];
        size[0] = 0.8 * CAPACITY;
        for (int t = 0; t < years; t++) {
            double grown = size[t] + mean(size[t], CAPACITY, theta * x[t]) + noise * CAPACITY * random.nextGaussian();
            // Fishing drives the stock down and lets it recover, so that the whole curve is seen.
            size[t + 1] = Math.min(grown, CAPACITY * (0.6 + 0.35 * Math.cos(t / 4.0)));
            catches[t] = grown - size[t + 1];
        }
        study.series("P" + index, Metric.BIOMASS, "t", FIRST_YEAR, size)
                .series("P" + index, Metric.CATCH, "t", FIRST_YEAR, catches)
                .series("F" + index, Metric.BIOMASS, "t", FIRST_YEAR, prey)
                .link("P" + index, "F" + index, Role.PRIMARY);
    }

    private static double mean(double size, double capacity, double effect) {
        return RATE / SHAPE * size * (1 - Math.pow(size / capacity, SHAPE)) * Math.exp(effect);
    }

    /** Evenly spread sizes, with independent noise on production. */
    public static Sample regular(SplittableRandom random, int years, double theta, double noise) {
        double[] size = random.doubles(years, 0.1, 1).toArray();
        double[] raw = DoubleStream.generate(random::nextGaussian).limit(years).toArray();
        double[] x = ZScale.of(raw).scores(raw);
        double[] production = IntStream.range(0, years)
                .mapToDouble(t -> mean(size[t], 1.2, theta * x[t]) + noise * random.nextGaussian())
                .toArray();
        return new Sample(IntStream.range(0, years).toArray(), size, production, x);
    }

    /** Short, noisy, trending series with skewed prey and some zero sizes, whose likelihoods often have several optima. */
    static Sample awkward(SplittableRandom random) {
        int years = random.nextInt(10, 41);
        double[] size = new double[years];
        double[] raw = new double[years];
        double logSize = 0;
        double prey = 0;
        double volatility = random.nextDouble(0.05, 0.5);
        double skew = random.nextDouble(0.1, 1);
        for (int t = 0; t < years; t++) {
            logSize += volatility * random.nextGaussian();
            prey = 0.7 * prey + random.nextGaussian();
            size[t] = random.nextInt(100) == 0 ? 0 : Math.exp(logSize);
            raw[t] = Math.exp(skew * prey);
        }
        Sample scaled = new Sample(IntStream.range(0, years).toArray(), size, new double[years], raw)
                .rescaled()
                .standardised();
        double capacity = Math.exp(random.nextDouble(-1, 2.5));
        double theta = random.nextDouble(-1, 1);
        double noise = Math.exp(random.nextDouble(-5, 0));
        for (int t = 0; t < years; t++) {
            scaled.production()[t] =
                    mean(scaled.size()[t], capacity, theta * scaled.covariate()[t]) + noise * random.nextGaussian();
        }
        return scaled;
    }
}
