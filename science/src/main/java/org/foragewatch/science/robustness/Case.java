package org.foragewatch.science.robustness;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.linking.Population;
import org.foragewatch.science.linking.Predator;
import org.foragewatch.science.production.Covariate;
import org.foragewatch.science.production.Sample;

/**
 * A population as the checks read it.
 *
 * @param window all its years, which help to choose the shape even if it lacks the covariate
 * @param sample empty if it lacks the covariate
 * @param lagged the samples at lags 0, 1 and 2, not yet scaled; none for SST
 */
record Case(Predator predator, double forageShare, Sample window, Optional<Sample> sample, List<Sample> lagged) {

    private static final int LAGS = 3;

    static Case of(Population population, RobustnessSettings settings) {
        Covariate covariate = settings.covariate();
        Sample window = Sample.of(population);
        return new Case(
                population.predator(),
                population.forageShare(),
                window,
                Sample.of(population, covariate, settings.linking().minYears()),
                switch (covariate) {
                    case PRIMARY_PREY -> lagged(population, window, population.primaryPrey());
                    case COMPOSITE_PREY -> lagged(population, window, population.compositePrey());
                    case SST -> List.of();
                });
    }

    private static List<Sample> lagged(Population population, Sample window, Series prey) {
        Sample common = window.where(row -> IntStream.range(0, LAGS)
                .allMatch(lag -> population.compositePrey().has(window.years()[row] - lag)));
        return IntStream.range(0, LAGS)
                .mapToObj(lag -> common.with(Arrays.stream(common.years())
                        .mapToDouble(year -> prey.at(year - lag))
                        .toArray()))
                .toList();
    }
}
