package org.foragewatch.science.recruitment;

import org.foragewatch.science.description.Column;
import org.foragewatch.science.description.Column.As;
import org.jspecify.annotations.Nullable;

/** The tables of {@code recruitment}. */
final class Rows {

    private Rows() {}

    /** In the order in which they win ties. */
    enum Model {
        RANDOM,
        BEVERTON_HOLT,
        HOCKEY_STICK,
        REGIME_SHIFT
    }

    record Summary(
            @Column(title = "Stock", about = "The id of the stock.", as = As.STOCK)
            String stock,

            @Column(
                    title = "Status",
                    about =
                            "The first that holds of too_few_years, gaps (the usable years are not consecutive), constant (recruits or spawners never change) and ok; only an ok stock appears in the other tables.")
            YearClasses.Status status,

            @Column(title = "Years", about = "The number of years in which recruits and spawners are both positive.")
            int n,

            @Column(
                    title = "First year",
                    about = "The first such year of recruits; blank if there is none.",
                    as = As.YEAR)
            @Nullable
            Integer firstYear,

            @Column(
                    title = "Last year",
                    about = "The last such year of recruits; blank if there is none.",
                    as = As.YEAR)
            @Nullable
            Integer lastYear,

            @Column(
                    title = "Autocorrelation",
                    about = "The correlation of ln recruits with the year before; blank unless the status is ok.")
            double autocorrelation,

            @Column(
                    title = "Regimes",
                    about = "The number of regimes found, one more than the breaks; blank unless the status is ok.")
            @Nullable
            Integer regimes,

            @Column(
                    title = "Best model",
                    about =
                            "The model with the lowest AIC, or the simplest within 1e-6 of it; blank unless the status is ok.")
            @Nullable
            Model winner,

            @Column(title = "Name", about = "The stock's common name, else its name, else its id.")
            String name,

            @Column(
                    title = "Linked as prey",
                    about =
                            "Whether some predator is linked to it; every stock with recruits is fitted, predators too.")
            boolean linkedAsPrey) {}

    record Fit(
            @Column(title = "Stock", about = "The id of the stock.", as = As.STOCK)
            String stock,

            @Column(title = "Model", about = "Chance alone, one of two curves on spawners, or shifts of regime.")
            Model model,

            @Column(
                    title = "Parameters",
                    about =
                            "Two for chance, three for a curve, and two for each regime, plus the breaks with count_breakpoints.")
            int parameters,

            @Column(
                    title = "Deviance",
                    about = "Twice the negative log-likelihood of ln recruits, without the penalty on breaks.")
            double deviance,

            @Column(title = "AIC", about = "The deviance plus twice the parameters; lower is better.")
            double aic,

            @Column(
                    title = "AIC above the best",
                    about = "The AIC minus the stock's lowest; under 2, the data hardly prefer the winner.")
            double deltaAic,

            @Column(
                    title = "Recruits at the most spawners",
                    about =
                            "The median recruitment at the largest observed spawning stock, in the recruits' unit; blank for regime_shift.")
            double level,

            @Column(
                    title = "Shape",
                    about =
                            "Beverton-Holt's u, from 0 (flat) to 1 (proportional), or the hockey stick's break as a share of the most spawners; blank for the other models.")
            double shape,

            @Column(
                    title = "Noise σ",
                    about = "The standard deviation of ln recruits about the model; blank for regime_shift.")
            double sigma) {}

    record Regime(
            @Column(title = "Stock", about = "The id of the stock.", as = As.STOCK)
            String stock,

            @Column(title = "Regime", about = "Its place in time, from 1.")
            int regime,

            @Column(title = "First year", about = "The first year of recruits in the regime.", as = As.YEAR)
            int firstYear,

            @Column(title = "Last year", about = "The last year of recruits in the regime.", as = As.YEAR)
            int lastYear,

            @Column(title = "Mean of log recruits", about = "The mean of ln recruits in those years.")
            double meanLog,

            @Column(
                    title = "Spread of log recruits",
                    about = "Their standard deviation, with the number of years as divisor.")
            double sdLog) {}
}
