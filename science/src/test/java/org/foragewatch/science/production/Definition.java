package org.foragewatch.science.production;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The objective as it is defined, with none of the kernel's algebra, and the slow ways to minimise it. */
record Definition(double shape, Sample sample) {

    private static final double LEAST_RATE = Math.exp(-30);
    private static final double GREATEST_RATE = Math.exp(5);

    private double squares(double logCapacity, double logRate, double theta) {
        double sum = 0;
        for (int t = 0; t < sample.size().length; t++) {
            double size = sample.size()[t];
            double mean = Math.exp(logRate)
                    / shape
                    * size
                    * (1 - Math.pow(size / Math.exp(logCapacity), shape))
                    * Math.exp(theta * sample.covariate()[t]);
            sum += Math.pow(sample.production()[t] - mean, 2);
        }
        return sum;
    }

    /** At ln K, ln r, theta and ln sigma. */
    double objective(double... at) {
        return objective(squares(at[0], at[1], at[2]), Math.exp(at[0]), Math.exp(at[3]));
    }

    private double objective(double squares, double capacity, double sigma) {
        return sample.size().length * Math.log(sigma * Math.sqrt(2 * Math.PI))
                + squares / (2 * sigma * sigma)
                + penalty(capacity);
    }

    private static double penalty(double capacity) {
        return 0.01 * Math.pow(Math.max(0, capacity - 4.999), 2);
    }

    static double[] parameters(Fit fit) {
        return new double[] {Math.log(fit.capacity()), Math.log(fit.rate()), fit.theta(), Math.log(fit.sigma())};
    }

    /** The least objective on a fine grid of theta and ln K, with r by least squares. */
    double exhaustiveMinimum() {
        int years = sample.size().length;
        double[] logCapacities =
                IntStream.rangeClosed(-150, 150).mapToDouble(i -> i / 25.0).toArray();
        double[] powers =
                Arrays.stream(logCapacities).map(log -> Math.exp(-shape * log)).toArray();
        double[] inflations = Arrays.stream(logCapacities)
                .map(log -> Math.exp(2 * penalty(Math.exp(log)) / years))
                .toArray();
        double[] sizePowers =
                Arrays.stream(sample.size()).map(size -> Math.pow(size, shape)).toArray();
        double total = Arrays.stream(sample.production()).map(y -> y * y).sum();
        double[] weights = new double[years];
        double least = Double.POSITIVE_INFINITY;
        for (int step = -200; step <= 200; step++) {
            double[] sums = new double[5];
            for (int t = 0; t < years; t++) {
                weights[t] = sample.size()[t] * Math.exp(step / 40.0 * sample.covariate()[t]) / shape;
                sums[0] += weights[t] * sample.production()[t];
                sums[1] += weights[t] * sample.production()[t] * sizePowers[t];
                sums[2] += weights[t] * weights[t];
                sums[3] += weights[t] * weights[t] * sizePowers[t];
                sums[4] += weights[t] * weights[t] * sizePowers[t] * sizePowers[t];
            }
            for (int k = 0; k < powers.length; k++) {
                double cross = sums[0] - powers[k] * sums[1];
                double square = sums[2] - 2 * powers[k] * sums[3] + powers[k] * powers[k] * sums[4];
                double rate = cross < LEAST_RATE * square ? LEAST_RATE : Math.min(GREATEST_RATE, cross / square);
                // The sums only nominate a point. They can cancel, so its residuals decide.
                if ((total - rate * (2 * cross - rate * square)) * inflations[k] < least) {
                    double squares = 0;
                    for (int t = 0; t < years; t++) {
                        squares += Math.pow(
                                sample.production()[t] - rate * weights[t] * (1 - sizePowers[t] * powers[k]), 2);
                    }
                    least = Math.min(least, squares * inflations[k]);
                }
            }
        }
        return objective(least, 0, Math.sqrt(least / years));
    }
}
