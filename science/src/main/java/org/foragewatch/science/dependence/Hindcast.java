package org.foragewatch.science.dependence;

import static org.foragewatch.science.description.Column.As.PERCENT;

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

    /** Adds up a population's absolute forecast errors. */
    static final class Errors {

        private final double[] byForm = new double[Form.values().length];
        private double withoutPrey;
        private double naive;
        private int forecasts;

        /** Counts one year, in which "the same as last year" would have missed by {@code change}. */
        void add(RunningFit.Misses misses, double change) {
            for (int form = 0; form < byForm.length; form++) {
                byForm[form] += Math.abs(misses.byForm()[form]);
            }
            withoutPrey += Math.abs(misses.withoutPrey());
            naive += Math.abs(change);
            forecasts++;
        }

        Hindcast of(Form form) {
            if (forecasts < FEWEST_FORECASTS || naive == 0) {
                return new Hindcast(forecasts, Double.NaN, Double.NaN, Double.NaN);
            }
            double withPrey = byForm[form.ordinal()];
            return new Hindcast(forecasts, withPrey / naive, withoutPrey / naive, 1 - withPrey / withoutPrey);
        }
    }
}
