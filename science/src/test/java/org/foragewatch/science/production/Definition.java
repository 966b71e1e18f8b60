package org.foragewatch.science.production;

import java.util.Arrays;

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

    /**
     * The least objective on a fine grid over all of theta and ln K, with r by least squares. A grid alone would pass a fit
     * that is merely near the optimum, so ever finer ones follow around the best point.
     */
    double exhaustiveMinimum() {
        double[] sizePowers =
                Arrays.stream(sample.size()).map(size -> Math.pow(size, shape)).toArray();
        double step = 1.0 / 40;
        Point best = bestOf(around(0, step, 200, 5), around(0, 1.0 / 25, 150, 6), sizePowers);
        for (int i = 0; i < 100 && step > 1e-6; i++) {
            Point next = bestOf(around(best.theta, step, 2, 5), around(best.logCapacity, step / 4, 12, 6), sizePowers);
            // The step is kept for as long as it leads along a valley.
            step /= next.score < best.score ? 1 : 4;
            best = next.score < best.score ? next : best;
        }
        return objective(best.score, 0, Math.sqrt(best.score / sizePowers.length));
    }

    /** The score is the squared error, inflated by the penalty. */
    private record Point(double theta, double logCapacity, double score) {}

    private static double[] around(double centre, double step, int stepsEachWay, double bound) {
        double[] values = new double[2 * stepsEachWay + 1];
        Arrays.setAll(values, i -> Math.max(-bound, Math.min(bound, centre + (i - stepsEachWay) * step)));
        return values;
    }

    private Point bestOf(double[] thetas, double[] logCapacities, double[] sizePowers) {
        int years = sizePowers.length;
        double[] powers =
                Arrays.stream(logCapacities).map(log -> Math.exp(-shape * log)).toArray();
        double[] inflations = Arrays.stream(logCapacities)
                .map(log -> Math.exp(2 * penalty(Math.exp(log)) / years))
                .toArray();
        double total = Arrays.stream(sample.production()).map(y -> y * y).sum();
        double[] weights = new double[years];
        Point best = new Point(0, 0, Double.POSITIVE_INFINITY);
        for (double theta : thetas) {
            double[] sums = new double[5];
            for (int t = 0; t < years; t++) {
                weights[t] = sample.size()[t] * Math.exp(theta * sample.covariate()[t]) / shape;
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
                if ((total - rate * (2 * cross - rate * square)) * inflations[k] < best.score) {
                    double squares = 0;
                    for (int t = 0; t < years; t++) {
                        squares += Math.pow(
                                sample.production()[t] - rate * weights[t] * (1 - sizePowers[t] * powers[k]), 2);
                    }
                    if (squares * inflations[k] < best.score) {
                        best = new Point(theta, logCapacities[k], squares * inflations[k]);
                    }
                }
            }
        }
        return best;
    }
}
