package org.foragewatch.science.harvest;

import org.foragewatch.science.dependence.Exposure;
import org.foragewatch.science.linking.Population;
import org.foragewatch.science.linking.Predator;

/**
 * What is read of a predator population.
 *
 * @param recentSize its mean size in the last years of its window, in {@code unit}
 */
record Dependant(Predator predator, Exposure exposure, double recentSize, String unit) {

    static Dependant of(Population population, HarvestSettings settings) {
        return new Dependant(
                population.predator(),
                Exposure.of(population, settings.covariate().covariate),
                FittedYears.meanOfLast(settings.recentYears(), population.inWindow(population.size())),
                population.size().unit());
    }
}
