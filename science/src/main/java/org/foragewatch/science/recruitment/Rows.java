package org.foragewatch.science.recruitment;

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
            String stock,
            YearClasses.Status status,
            int n,
            @Nullable Integer firstYear,
            @Nullable Integer lastYear,
            double autocorrelation,
            @Nullable Integer regimes,
            @Nullable Model winner,
            String name) {}

    record Fit(
            String stock,
            Model model,
            int parameters,
            double deviance,
            double aic,
            double deltaAic,
            double level,
            double shape,
            double sigma) {}

    record Regime(String stock, int regime, int firstYear, int lastYear, double meanLog, double sdLog) {}
}
