package org.foragewatch.science.dependence;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.linking.Population;
import org.foragewatch.science.linking.Predator;
import org.foragewatch.science.linking.StockSeries;
import org.foragewatch.science.production.Sample;

/**
 * A population as {@code dependence} reads it.
 *
 * @param years those of its window that have the covariate
 * @param sample empty if SST is the covariate, and is known in too few years or never varies
 */
record Case(Predator predator, String group, int years, Optional<Sample> sample, List<PreyAlone> prey) {

    /** One linked prey, with its own z-scores over the sample's years; none if it never varies in them. */
    record PreyAlone(Predator.Prey link, Optional<double[]> scores) {}

    static Case of(Population population, StockSeries series, DependenceSettings settings) {
        Predator predator = population.predator();
        Optional<Sample> sample =
                Sample.of(population, settings.covariate(), settings.linking().minYears());
        long years = Arrays.stream(Sample.values(population, settings.covariate()))
                .filter(Double::isFinite)
                .count();
        List<PreyAlone> prey = predator.prey().stream()
                .map(link -> {
                    Series abundance = series.abundance(link.stock().id()).orElseThrow();
                    return new PreyAlone(link, sample.flatMap(rows -> scores(abundance, rows, population.lag())));
                })
                .toList();
        return new Case(predator, series.data().stock(predator.id()).group(), (int) years, sample, prey);
    }

    private static Optional<double[]> scores(Series abundance, Sample sample, int lag) {
        double[] values = Arrays.stream(sample.years())
                .mapToDouble(year -> abundance.at(year - lag))
                .toArray();
        return Population.varies(values)
                ? Optional.of(sample.with(values).standardised().covariate())
                : Optional.empty();
    }
}
