package org.foragewatch.science.dependence;

import static org.foragewatch.science.description.Column.As.PERCENT;

import java.util.List;
import org.foragewatch.science.description.Column;

/** How well a form forecasts production a year ahead, by mean absolute scaled error (MASE). */
record Hindcast(
        @Column(title = "Forecasts", about = "How many years were forecast, each from the years before it.")
        int forecasts,

        @Column(
                title = "Forecast error with prey",
                about =
                        "The summed error over that of repeating last year's production, so that below 1 is better; blank with under 5 forecasts, or if production never changed.")
        double mase,

        @Column(title = "Forecast error without prey", about = "The same for the model without the covariate.")
        double maseWithoutPrey,

        @Column(
                title = "Forecast error saved by prey",
                as = PERCENT,
                about = "One minus the ratio of those two errors: above 0, the covariate helped.")
        double skill) {

    private static final int FEWEST_FORECASTS = 5;

    boolean scored() {
        return Double.isFinite(skill);
    }

    /** Scores a form's forecasts against the summed error of "the same as last year" in the same years. */
    static Hindcast of(Form form, List<Misses> years, double naiveError) {
        if (years.size() < FEWEST_FORECASTS || naiveError == 0) {
            return new Hindcast(years.size(), Double.NaN, Double.NaN, Double.NaN);
        }
        double withPrey = years.stream()
                .mapToDouble(year -> Math.abs(year.withPrey(form)))
                .sum();
        double withoutPrey =
                years.stream().mapToDouble(year -> Math.abs(year.withoutPrey())).sum();
        return new Hindcast(years.size(), withPrey / naiveError, withoutPrey / naiveError, 1 - withPrey / withoutPrey);
    }
}
