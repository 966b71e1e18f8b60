package org.foragewatch.science.benefit;

import java.util.Arrays;
import org.foragewatch.science.linking.Population;
import org.foragewatch.science.linking.Predator;
import org.foragewatch.science.production.Covariate;
import org.foragewatch.science.production.Sample;
import org.foragewatch.science.production.ZScale;

/**
 * Where a population's projection starts.
 *
 * @param sample with primary prey as its covariate
 * @param startSize the size after the window's last year, scaled like the sample
 * @param exploitation recent catch over recent size
 * @param recentPrey the recent mean of primary prey, in the user's units
 */
record StartingPoint(
        Predator predator, Sample sample, double startSize, double exploitation, double recentPrey, ZScale preyScale) {

    private static final double LEAST_SIZE = 1e-9;

    static StartingPoint of(Population population, int recentYears) {
        double[] prey = Sample.values(population, Covariate.PRIMARY_PREY);
        int lastYear = population.window()[prey.length - 1];
        return new StartingPoint(
                population.predator(),
                Sample.of(population).with(prey).standardised(),
                Math.max(LEAST_SIZE, population.size().at(lastYear + 1) / Sample.largestSize(population)),
                Population.exploitation(
                        recentMean(population.catchInWindow(), recentYears),
                        recentMean(population.inWindow(population.size()), recentYears)),
                recentMean(prey, recentYears),
                ZScale.of(prey));
    }

    /** The mean of the last values; NaN if there are none. */
    static double recentMean(double[] values, int count) {
        return Arrays.stream(values, Math.max(0, values.length - count), values.length)
                .average()
                .orElse(Double.NaN);
    }

    /** The z-score of prey after that change, before any cap. */
    double preyScore(double change) {
        return preyScale.score(recentPrey * (1 + change));
    }

    double largestPreyScore() {
        return Arrays.stream(sample.covariate()).max().orElseThrow();
    }
}
