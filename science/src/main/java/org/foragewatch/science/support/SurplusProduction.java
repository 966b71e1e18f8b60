package org.foragewatch.science.support;

import java.util.Arrays;
import java.util.Optional;
import org.foragewatch.science.data.Series;

/**
 * What a stock added to itself in a year, before fishing: {@code P[t] = B[t+1] - B[t] + C[t]}, in the unit of its size
 * B. A stock with no catch series is unfished; one with a series has no P in a year whose catch is missing.
 *
 * <p>This is the one place that decides which catch goes with which size: a mass or a count takes a catch in its own
 * unit, and an index takes none, whatever its unit's label. Where the catch is refused there is no P in any year.
 */
public record SurplusProduction(Series size, Optional<Series> catches) {

    public static SurplusProduction of(Series size, Optional<Series> catches) {
        return new SurplusProduction(size, catches);
    }

    /** Whether that catch can be added to that size, or divided by it. */
    public static boolean onOneScale(Series size, Series catches) {
        return size.metric().isAmount() && size.unit().equalsIgnoreCase(catches.unit());
    }

    /** Why the catch cannot be added, as a sentence about the stock; empty if it can, or if there is none. */
    public Optional<String> refusal() {
        return catches.filter(caught -> !onOneScale(size, caught))
                .map(caught -> size.metric().isAmount()
                        ? "Its catch (%s) is in another unit than its size (%s)."
                                .formatted(Phrases.unit(caught), Phrases.unit(size))
                        : "Its size is an index, which has no scale that its catch can be added to.");
    }

    /** The years t that have B[t], B[t+1] and any catch, even if that catch is refused. */
    public int[] years() {
        return Arrays.stream(size.years())
                .filter(year -> Double.isFinite(sum(year)))
                .toArray();
    }

    /** P in that year; NaN if a value is missing or the catch is refused. */
    public double at(int year) {
        return isRefused() ? Double.NaN : sum(year);
    }

    /** P in all its years, under the size's metric and unit; empty if the catch is refused. */
    public Series series() {
        int[] years = isRefused() ? new int[0] : years();
        double[] values = Arrays.stream(years).mapToDouble(this::sum).toArray();
        return new Series(size.stock(), size.metric(), size.unit(), null, years, values);
    }

    private boolean isRefused() {
        return catches.isPresent() && !onOneScale(size, catches.get());
    }

    private double sum(int year) {
        return size.at(year + 1)
                - size.at(year)
                + (catches.isPresent() ? catches.get().at(year) : 0);
    }
}
