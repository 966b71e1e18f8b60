package org.foragewatch.science.breeding;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.foragewatch.science.data.Series;

/**
 * The years in which both breeding success and its prey are known. Callers must not write to the arrays.
 *
 * @param success in the user's unit
 * @param prey as it bears on each of those years, that is, {@code lag} years earlier
 * @param largestPrey what prey is a share of
 */
record Seasons(int[] years, double[] success, double[] prey, double largestPrey) {

    static Seasons of(Series success, Series prey, BreedingSettings settings) {
        int[] years = Arrays.stream(success.years())
                .filter(year -> prey.has(year - settings.lag()))
                .toArray();
        double[] paired = Arrays.stream(years)
                .mapToDouble(year -> prey.at(year - settings.lag()))
                .toArray();
        return new Seasons(
                years,
                Arrays.stream(years).mapToDouble(success::at).toArray(),
                paired,
                StatUtils.max(settings.largest() == BreedingSettings.Largest.ALL ? prey.values() : paired));
    }

    /** Colonies of one prey as a single colony: each year's mean of their relative success, over those that have it. */
    static Seasons pooled(List<Seasons> colonies) {
        SortedMap<Integer, Mean> success = new TreeMap<>();
        SortedMap<Integer, Double> prey = new TreeMap<>();
        for (Seasons colony : colonies) {
            double[] relative = colony.relativeSuccess();
            for (int t = 0; t < relative.length; t++) {
                success.computeIfAbsent(colony.years[t], year -> new Mean()).increment(relative[t]);
                prey.put(colony.years[t], colony.prey[t]);
            }
        }
        return new Seasons(
                success.keySet().stream().mapToInt(Integer::intValue).toArray(),
                success.values().stream().mapToDouble(Mean::getResult).toArray(),
                prey.values().stream().mapToDouble(Double::doubleValue).toArray(),
                colonies.stream().mapToDouble(Seasons::largestPrey).max().orElseThrow());
    }

    int count() {
        return years.length;
    }

    double meanSuccess() {
        return StatUtils.mean(success);
    }

    /** Success over its mean. */
    double[] relativeSuccess() {
        double mean = meanSuccess();
        return Arrays.stream(success).map(value -> value / mean).toArray();
    }

    double share(int row) {
        return prey[row] / largestPrey;
    }

    int scarceYears(double threshold) {
        return (int) rows(threshold, true).count();
    }

    /** Whether at least that many years lie on each side of the threshold. */
    boolean contrasts(double threshold, int minSide) {
        int scarce = scarceYears(threshold);
        return Math.min(scarce, count() - scarce) >= minSide;
    }

    /** The plain mean of success in the scarce years, or in the others. */
    double meanSuccessWhen(double threshold, boolean scarce) {
        return rows(threshold, scarce)
                .mapToDouble(row -> success[row])
                .average()
                .orElse(Double.NaN);
    }

    /** How far prey falls short of the threshold in each year: 0 above it, and 1 in an average scarce year. */
    double[] shortfall(double threshold) {
        double[] below = IntStream.range(0, count())
                .mapToDouble(row -> Math.max(0, 1 - share(row) / threshold))
                .toArray();
        double average = StatUtils.sum(below) / scarceYears(threshold);
        return Arrays.stream(below).map(value -> value / average).toArray();
    }

    private IntStream rows(double threshold, boolean scarce) {
        return IntStream.range(0, count()).filter(row -> (share(row) < threshold) == scarce);
    }
}
