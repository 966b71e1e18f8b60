package org.foragewatch.science.breeding;

import static org.foragewatch.science.description.Column.As.PERCENT;
import static org.foragewatch.science.description.Column.As.PROBABILITY;
import static org.foragewatch.science.description.Column.As.STOCK;
import static org.foragewatch.science.description.Column.As.YEAR;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.foragewatch.science.description.Column;
import org.foragewatch.science.support.Verdict;
import org.jspecify.annotations.Nullable;

/** The rows of the tables of {@code breeding}, and the groups of columns that they share. */
final class Rows {

    static final String COLONY = "The stock that has breeding success.";
    static final String PREY = "The primary prey that are summed, as ids joined by semicolons.";

    private Rows() {}

    record OfColony(
            @Column(title = "Colony", as = STOCK, about = COLONY)
            String stock,

            @Column(title = "Name", about = "The colony's common name, else its name, else its id.")
            String name,

            @Column(title = "Prey", as = STOCK, about = PREY)
            String prey,

            @JsonUnwrapped Test test) {}

    record Pooled(
            @Column(title = "Colonies", about = "How many colonies of this prey are averaged.")
            int colonies,

            @Column(title = "Prey", as = STOCK, about = PREY)
            String prey,

            @JsonUnwrapped Test test) {}

    record Observation(
            @Column(title = "Colony", as = STOCK, about = COLONY)
            String stock,

            @Column(title = "Year", as = YEAR, about = "The year of breeding.")
            int year,

            @Column(
                    title = "Prey, as a share of its largest",
                    as = PERCENT,
                    about = "Prey, lag years earlier, over largest_prey.")
            double preyShare,

            @Column(title = "Breeding success", about = "Young raised, in the colony's own unit.")
            double success,

            @Column(title = "Fitted success", about = "What the model gives at that share of prey, in the same unit.")
            double fitted) {}

    record Test(
            @JsonUnwrapped Coverage coverage,
            @JsonUnwrapped Drop drop,

            @Column(
                    title = "q-value",
                    as = PROBABILITY,
                    about = "The p-value, adjusted for all tests in its table by Benjamini and Hochberg's method.")
            @JsonProperty("q_value")
            double qValue,

            @JsonUnwrapped Checks checks,
            @JsonUnwrapped ThresholdRange range,

            @Column(title = "Why not tested", about = "What is missing; blank if the status is ok.") @Nullable
            String reason) {}

    record Coverage(
            @Column(
                    title = "Status",
                    about = "Whether it is tested, or the first reason why not. Only ok rows have statistics.")
            Status status,

            @Column(title = "Years", about = "The years that have both success and prey.")
            int years,

            @Column(
                    title = "Scarce years",
                    about = "Those with prey below the threshold; blank unless the status is ok or no_contrast.")
            @Nullable
            Integer scarceYears,

            @Column(
                    title = "Largest prey",
                    about = "The value of which the threshold is a share, in the prey's unit; blank likewise.")
            double largestPrey) {}

    record Drop(
            @Column(
                    title = "Drop in success",
                    as = PERCENT,
                    about =
                            "What an average scarce year costs, as a fraction of mean success; below 0, scarce years were better.")
            double drop,

            @Column(title = "Lower bound", as = PERCENT, about = "The lower end of the drop's 95% interval.")
            double dropLow,

            @Column(title = "Upper bound", as = PERCENT, about = "The upper end of the drop's 95% interval.")
            double dropHigh,

            @Column(
                    title = "Verdict",
                    about =
                            "Positive if the interval lies above 0, negative if below, else small if it lies within smallest_drop of 0, else inconclusive.")
            @Nullable
            Verdict verdict,

            @Column(title = "p-value", as = PROBABILITY, about = "Two-sided, against no drop.") @JsonProperty("p_value")
            double pValue) {

        static final Drop BLANK = new Drop(Double.NaN, Double.NaN, Double.NaN, null, Double.NaN);
    }

    record Checks(
            @Column(
                    title = "p-value beside a trend",
                    as = PROBABILITY,
                    about =
                            "The p-value once a straight trend in time is allowed for, which series that merely drift together fail.")
            @JsonProperty("trend_p_value")
            double trendPValue,

            @Column(title = "Autocorrelation", about = "How far a year's error carries into the next, from 0 to 0.95.")
            double autocorrelation,

            @Column(
                    title = "Success in scarce years",
                    about = "Its plain mean, in the colony's unit; relative to each colony's mean if pooled.")
            double meanScarce,

            @Column(title = "Success in other years", about = "Its plain mean in the years that were not scarce.")
            double meanAmple) {

        static final Checks BLANK = new Checks(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }
}
