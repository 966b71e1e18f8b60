package org.foragewatch.science.data;

import java.util.Arrays;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One metric of one stock, by year. A missing year is absent, never zero. Callers must not write to the arrays.
 *
 * @param unit {@link #TONNES}, {@link #INDIVIDUALS}, any other label, or empty
 * @param years strictly increasing
 * @param values finite, one for each year
 */
public record Series(
        String stock, Metric metric, String unit, @Nullable Integer assessmentYear, int[] years, double[] values) {

    public static final String TONNES = "t";
    public static final String INDIVIDUALS = "individuals";

    public Series {
        if (years.length != values.length) {
            throw new IllegalArgumentException("A series needs one value for each year");
        }
        for (int i = 0; i < years.length; i++) {
            if (!Double.isFinite(values[i]) || (i > 0 && years[i] <= years[i - 1])) {
                throw new IllegalArgumentException("A series needs increasing years and finite values");
            }
        }
    }

    public static Series of(
            String stock,
            Metric metric,
            String unit,
            @Nullable Integer assessmentYear,
            SortedMap<Integer, Double> byYear) {
        return new Series(
                stock,
                metric,
                unit,
                assessmentYear,
                byYear.keySet().stream().mapToInt(Integer::intValue).toArray(),
                byYear.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    public SeriesId id() {
        return new SeriesId(stock, metric);
    }

    public int size() {
        return years.length;
    }

    public boolean has(int year) {
        return indexOf(year) >= 0;
    }

    /** The value in that year, or NaN if the year is missing. */
    public double at(int year) {
        int index = indexOf(year);
        return index < 0 ? Double.NaN : values[index];
    }

    private int indexOf(int year) {
        // Most series have no gaps.
        int guess = years.length == 0 ? -1 : year - years[0];
        return guess >= 0 && guess < years.length && years[guess] == year ? guess : Arrays.binarySearch(years, year);
    }

    public boolean inTonnes() {
        return TONNES.equals(unit);
    }

    /** This series without the years after {@code lastYear}; all of it for null. It may be left empty. */
    public Series through(@Nullable Integer lastYear) {
        if (lastYear == null) {
            return this;
        }
        int index = Arrays.binarySearch(years, lastYear);
        int kept = index < 0 ? -index - 1 : index + 1;
        return new Series(stock, metric, unit, assessmentYear, Arrays.copyOf(years, kept), Arrays.copyOf(values, kept));
    }

    public SortedMap<Integer, Double> byYear() {
        SortedMap<Integer, Double> byYear = new TreeMap<>();
        for (int i = 0; i < years.length; i++) {
            byYear.put(years[i], values[i]);
        }
        return byYear;
    }

    public Series withStock(String id) {
        return new Series(id, metric, unit, assessmentYear, years, values);
    }

    public Series withAssessmentYear(@Nullable Integer year) {
        return new Series(stock, metric, unit, year, years, values);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Series that
                && stock.equals(that.stock)
                && metric == that.metric
                && unit.equals(that.unit)
                && Objects.equals(assessmentYear, that.assessmentYear)
                && Arrays.equals(years, that.years)
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Objects.hash(stock, metric, unit, assessmentYear, Arrays.hashCode(years), Arrays.hashCode(values));
    }

    @Override
    public String toString() {
        return "%s %s (%s, assessed %s) %s".formatted(stock, metric.label(), unit, assessmentYear, byYear());
    }
}
