package org.foragewatch.science.power;

import java.util.stream.IntStream;
import org.foragewatch.science.linking.Population;
import org.foragewatch.science.linking.Predator;
import org.foragewatch.science.production.Covariate;
import org.foragewatch.science.production.Sample;

/**
 * A population as the simulations read it.
 *
 * @param sample with composite prey as its covariate
 * @param exploitation catch over size in each year of the window
 */
record Fished(Predator predator, Sample sample, double[] exploitation, double largestSize) {

    static Fished of(Population population) {
        double[] size = population.inWindow(population.size());
        double[] catches = population.catchInWindow();
        return new Fished(
                population.predator(),
                Sample.of(population)
                        .with(Sample.values(population, Covariate.COMPOSITE_PREY))
                        .standardised(),
                IntStream.range(0, size.length)
                        .mapToDouble(t -> Population.exploitation(catches[t], size[t]))
                        .toArray(),
                Sample.largestSize(population));
    }
}
