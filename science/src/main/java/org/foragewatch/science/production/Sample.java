package org.foragewatch.science.production;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.foragewatch.science.linking.Population;

/**
 * What one fit reads. Callers must not write to the arrays.
 *
 * @param size divided by the window's largest, as is {@code production}
 * @param covariate z-scores; all 0 for the base model
 */
public record Sample(int[] years, double[] size, double[] production, double[] covariate) {

    /** A population's whole window, with no covariate yet. */
    public static Sample of(Population population) {
        double largest = largestSize(population);
        return new Sample(
                population.window(),
                divide(population.inWindow(population.size()), largest),
                divide(population.inWindow(population.production()), largest),
                new double[population.window().length]);
    }

    /** What a population's sizes, production and catch are divided by. */
    public static double largestSize(Population population) {
        return Arrays.stream(population.inWindow(population.size())).max().orElseThrow();
    }

    /** The window's years in which the covariate is known, with its z-scores over those; empty if too few, or constant. */
    public static Optional<Sample> of(Population population, Covariate covariate, int minYears) {
        double[] values = values(population, covariate);
        Sample known = of(population).with(values).where(row -> !Double.isNaN(values[row]));
        return known.years.length >= minYears && Population.varies(known.covariate)
                ? Optional.of(known.standardised())
                : Optional.empty();
    }

    /** A covariate in each year of the window, in the user's units; NaN where SST is missing. */
    public static double[] values(Population population, Covariate covariate) {
        return switch (covariate) {
            case PRIMARY_PREY -> population.lagged(population.primaryPrey());
            case COMPOSITE_PREY -> population.lagged(population.compositePrey());
            case SST ->
                Arrays.stream(population.window())
                        .mapToDouble(year ->
                                population.sst().map(sst -> sst.at(year)).orElse(Double.NaN))
                        .toArray();
        };
    }

    /** The same years with another covariate. */
    public Sample with(double[] values) {
        return new Sample(years, size, production, values);
    }

    /** With the covariate turned into z-scores over these years. */
    public Sample standardised() {
        return with(ZScale.of(covariate).scores(covariate));
    }

    /** With sizes and production divided by the largest size of these years, which must be above 0. */
    public Sample rescaled() {
        double largest = Arrays.stream(size).max().orElseThrow();
        return new Sample(years, divide(size, largest), divide(production, largest), covariate);
    }

    /** Only the rows with these indices; scaling and z-scores are kept. */
    public Sample where(IntPredicate keep) {
        int[] rows = IntStream.range(0, years.length).filter(keep).toArray();
        return new Sample(
                Arrays.stream(rows).map(row -> years[row]).toArray(),
                pick(size, rows),
                pick(production, rows),
                pick(covariate, rows));
    }

    /** The share of these years in which the size exceeds that capacity, so that modelled production is negative. */
    public double shareAbove(double capacity) {
        return (double) Arrays.stream(size).filter(each -> each > capacity).count() / size.length;
    }

    /** The covariate in that year, or NaN. */
    double covariateIn(int year) {
        int row = Arrays.binarySearch(years, year);
        return row < 0 ? Double.NaN : covariate[row];
    }

    private static double[] pick(double[] values, int[] rows) {
        return Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
    }

    private static double[] divide(double[] values, double divisor) {
        return Arrays.stream(values).map(value -> value / divisor).toArray();
    }
}
