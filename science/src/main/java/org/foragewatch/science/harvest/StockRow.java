package org.foragewatch.science.harvest;

import static java.lang.Double.NaN;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.description.Column;
import org.foragewatch.science.description.Column.As;
import org.jspecify.annotations.Nullable;

/** A prey's status and model. */
record StockRow(
        @Column(title = "Prey", as = As.STOCK, about = "A linked prey.")
        String stock,

        @Column(title = "Status", about = "Whether rules are tried on it, or the first reason why not.")
        PreyFit.Status status,

        @JsonUnwrapped Estimates estimates,

        @Column(title = "Size measured as", about = "The metric that serves as its size; empty if it has none.")
        String metric,

        @Column(title = "Unit", about = "The unit of its sizes, its limit and its catches.")
        String unit,

        @Column(title = "Why it is refused", about = "The status in words; empty for a prey that is modelled.")
        String reason) {

    private static final double RECRUITMENT_DRIVEN_F_MSY = 1.25;

    /** What a fit gives. All is blank for a prey that is refused before its fit. */
    record Estimates(
            @Column(
                    title = "Years fitted",
                    about = "Years with a catch, a positive size and a positive size a year later.")
            @Nullable
            Integer years,

            @Column(
                    title = "Start year",
                    as = As.YEAR,
                    about = "The year after the last fitted one, where every run starts.")
            @Nullable
            Integer startYear,

            @Column(title = "Largest size", about = "The largest size of its whole series.")
            double largest,

            @Column(title = "Capacity", about = "K, the unfished size: the geometric mean of its posterior.")
            double capacity,

            @Column(title = "Capacity, 5%", about = "The grid's first K that has 5% of the weight at or below it.")
            double capacityLow,

            @Column(title = "Capacity, 95%", about = "The grid's first K that has 95% of the weight at or below it.")
            double capacityHigh,

            @Column(title = "F_MSY", unit = "per year", about = "The fishing rate of the largest lasting catch, r / 2.")
            @JsonProperty("f_msy")
            double fMsy,

            @Column(title = "F_MSY, 5%", unit = "per year", about = "The lower bound of F_MSY, on the grid.")
            @JsonProperty("f_msy_low")
            double fMsyLow,

            @Column(
                    title = "F_MSY, 95%",
                    unit = "per year",
                    about = "The upper bound of F_MSY, on the grid, which ends at 1.5.")
            @JsonProperty("f_msy_high")
            double fMsyHigh,

            @Column(
                    title = "Current F",
                    unit = "per year",
                    about =
                            "-ln(1 - catch / available stock), both summed over the last recent_years fitted years. It is not an assessment's F at age.")
            @JsonProperty("f_current")
            double fCurrent,

            @Column(title = "Sigma", about = "The standard deviation of a year's new noise in the logarithm of growth.")
            double sigma,

            @Column(title = "Rho", about = "The correlation of that logarithm from one year to the next.")
            double rho,

            @Column(title = "Limit", about = "The size below which it counts as at risk.")
            double limit,

            @Column(
                    title = "Hindcast error",
                    about =
                            "The hindcast's error over that of a flat line, in logarithms. Above 1.5 the prey is refused.")
            double hindcastError,

            @Column(
                    title = "Hindcast bias",
                    about = "The geometric mean of the hindcast over the observed size; 1 is unbiased.")
            double hindcastBias,

            @Column(
                    title = "Recent productivity",
                    as = As.PERCENT,
                    about = "Growth in the last 10 fitted years as a share of what the long-term curve gives.")
            double recentProductivity,

            @Column(
                    title = "Driven by recruitment",
                    about =
                            "Whether F_MSY's upper bound is above 1.25, so that the grid's edge sets F_MSY as much as the data do.")
            @Nullable
            Boolean recruitmentDriven,

            @Column(
                    title = "Catch above size",
                    as = As.PERCENT,
                    about =
                            "The share of fitted years whose catch exceeds that year's size, as when young fish are caught.")
            double catchExceedsSize,

            @Column(
                    title = "Limit taken from",
                    about =
                            "The setting limits, else the dataset's Blim for the same metric, else a fifth of capacity.")
            Limit.@Nullable Source limitSource,

            @Column(title = "Recent catch", about = "The mean catch of the last recent_years fitted years.")
            double recentCatch) {

        static final Estimates BLANK = new Estimates(
                null, null, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, null, NaN, null, NaN);

        static Estimates of(PreyFit.Fitted fitted, int recentYears) {
            PreyModel model = fitted.model();
            FittedYears years = model.years();
            Posterior posterior = model.posterior();
            return new Estimates(
                    years.count(),
                    years.startYear(),
                    years.largest(),
                    posterior.capacity().centre(),
                    posterior.capacity().low(),
                    posterior.capacity().high(),
                    posterior.fMsy().centre(),
                    posterior.fMsy().low(),
                    posterior.fMsy().high(),
                    model.fCurrent(),
                    posterior.sigma(),
                    posterior.rho(),
                    model.limit().size(),
                    fitted.hindcast().error(),
                    fitted.hindcast().bias(),
                    Math.exp(model.recentResidual()),
                    posterior.fMsy().high() > RECRUITMENT_DRIVEN_F_MSY,
                    years.shareWithCatchAboveSize(),
                    model.limit().source(),
                    FittedYears.meanOfLast(recentYears, years.catches()));
        }
    }

    static StockRow of(PreyFit fit, int recentYears) {
        return new StockRow(
                fit.prey().id(),
                fit.status(),
                fit.fitted().map(fitted -> Estimates.of(fitted, recentYears)).orElse(Estimates.BLANK),
                fit.prey().sizes().map(sizes -> sizes.metric().label()).orElse(""),
                fit.prey().sizes().map(Series::unit).orElse(""),
                fit.reason());
    }
}
