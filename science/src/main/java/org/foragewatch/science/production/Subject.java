package org.foragewatch.science.production;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foragewatch.science.description.Column;
import org.foragewatch.science.description.Column.As;
import org.foragewatch.science.linking.Population;
import org.foragewatch.science.linking.Predator;

/**
 * A population as the ten models read it.
 *
 * @param largestSize what its sizes were divided by, in {@code unit}
 * @param samples by covariate; there is none for SST if too few years have it
 */
record Subject(
        Predator predator,
        String unit,
        double largestSize,
        double penaltyWeight,
        Sample window,
        Map<Covariate, Sample> samples,
        Observed observed) {

    /** The window's series in the user's units. */
    record Observed(
            double[] size,
            double[] production,
            double[] catches,
            double[] primaryPrey,
            double[] compositePrey,
            double[] sst) {}

    /** A row of the {@code observations} table. */
    record Observation(
            @Column(title = "Predator", about = "The id of the predator population.", as = As.STOCK)
            String stock,

            @Column(title = "Year", about = "The year t, whose production runs from t to t + 1.", as = As.YEAR)
            int year,

            @Column(title = "Size", about = "The predator's size in that year, in its own unit.")
            double size,

            @Column(
                    title = "Surplus production",
                    about = "Next year's size minus this year's, plus the catch, in the unit of size.")
            double production,

            @Column(title = "Catch", about = "The catch in the unit of size; 0 for a predator with no catch series.")
            @JsonProperty("catch")
            double catches,

            @Column(title = "Main prey", about = "The summed primary prey, lag years earlier, in the prey's own unit.")
            double primaryPrey,

            @Column(
                    title = "All prey",
                    about = "The sum of all linked prey, lag years earlier, in the prey's own unit.")
            double compositePrey,

            @Column(
                    title = "Sea temperature",
                    about = "The predator's sst in that year, never lagged; blank if it is missing.")
            double sst,

            @Column(
                    title = "Main prey, standardised",
                    unit = "standard deviations",
                    about = "The z-score of primary_prey that was fitted.")
            double primaryPreyZ,

            @Column(
                    title = "All prey, standardised",
                    unit = "standard deviations",
                    about = "The z-score of composite_prey that was fitted.")
            double compositePreyZ,

            @Column(
                    title = "Sea temperature, standardised",
                    unit = "standard deviations",
                    about = "The z-score of sst; blank if it is missing, or if the SST models leave this predator out.")
            double sstZ) {}

    static List<Subject> all(List<Population> populations, ProductionAnalysis.Settings settings) {
        return IntStream.range(0, populations.size())
                .mapToObj(i -> of(populations.get(i), populations.size() - i, settings))
                .toList();
    }

    private static Subject of(Population population, int placeFromEnd, ProductionAnalysis.Settings settings) {
        boolean asAuthors = settings.conventions() == ProductionAnalysis.Conventions.FREE_2021;
        Sample window = Sample.of(population);
        double[] primary = Sample.values(population, Covariate.PRIMARY_PREY);
        Map<Covariate, Sample> samples = new EnumMap<>(Covariate.class);
        for (Covariate covariate : Covariate.values()) {
            Sample.of(population, covariate, settings.linking().minYears())
                    .ifPresent(sample -> samples.put(covariate, sample));
        }
        if (asAuthors) {
            double[] whereverShared = Arrays.stream(population.production().years())
                    .mapToDouble(year -> population.primaryPrey().at(year - population.lag()))
                    .toArray();
            samples.put(
                    Covariate.PRIMARY_PREY,
                    window.with(ZScale.of(whereverShared).scores(primary)));
        }
        return new Subject(
                population.predator(),
                population.size().unit(),
                Sample.largestSize(population),
                PellaTomlinson.STANDARD_PENALTY * (asAuthors ? placeFromEnd : 1),
                window,
                samples,
                new Observed(
                        population.inWindow(population.size()),
                        population.inWindow(population.production()),
                        population.catchInWindow(),
                        primary,
                        Sample.values(population, Covariate.COMPOSITE_PREY),
                        Sample.values(population, Covariate.SST)));
    }

    PellaTomlinson model(double shape) {
        return new PellaTomlinson(shape, penaltyWeight);
    }

    Sample sample(Covariate covariate) {
        return requireNonNull(samples.get(covariate));
    }

    Stream<Observation> observations() {
        int[] years = window.years();
        return IntStream.range(0, years.length)
                .mapToObj(t -> new Observation(
                        predator.id(),
                        years[t],
                        observed.size[t],
                        observed.production[t],
                        observed.catches[t],
                        observed.primaryPrey[t],
                        observed.compositePrey[t],
                        observed.sst[t],
                        zScore(Covariate.PRIMARY_PREY, years[t]),
                        zScore(Covariate.COMPOSITE_PREY, years[t]),
                        zScore(Covariate.SST, years[t])));
    }

    private double zScore(Covariate covariate, int year) {
        return samples.containsKey(covariate) ? sample(covariate).covariateIn(year) : Double.NaN;
    }
}
