package org.foragewatch.science.harvest;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A prey's past as its model would have had it, from the first size and each year's fishing rate alone.
 *
 * @param sizes the model's B[t+1] for each fitted year
 * @param error the root mean square of {@code ln(hindcast / B)} over the standard deviation of ln B; 1 is no better
 *     than a flat line
 * @param bias the geometric mean of hindcast over B
 */
record Hindcast(double[] sizes, double error, double bias) {

    static Hindcast of(FittedYears years, Growth growth) {
        double[] sizes = new double[years.count()];
        double[] misses = new double[years.count()];
        for (int t = 0; t < sizes.length; t++) {
            double survival = years.nextSize()[t] / years.available()[t];
            sizes[t] = growth.from(years.isStart(t) ? years.size()[t] : sizes[t - 1]) * survival;
            misses[t] = Math.log(sizes[t] / years.nextSize()[t]);
        }
        double variance = StatUtils.populationVariance(
                Arrays.stream(years.nextSize()).map(Math::log).toArray());
        return new Hindcast(
                sizes, Math.sqrt(StatUtils.sumSq(misses) / misses.length / variance), Math.exp(StatUtils.mean(misses)));
    }
}
