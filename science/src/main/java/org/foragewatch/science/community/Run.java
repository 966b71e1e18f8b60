package org.foragewatch.science.community;

import java.util.function.Consumer;
import org.apache.commons.math3.stat.StatUtils;
import org.foragewatch.science.analysis.AnalysisFailedException;
import org.foragewatch.science.support.Progress;

/**
 * What the averaged seasons of one run show.
 *
 * @param mean the mean of their season means; not to be written to
 * @param leastCod the lowest season mean of all cod
 * @param trend the yearly change in the logarithm of that mean; NaN if cod vanished altogether
 */
record Run(Fishing fishing, State mean, double leastCod, double mostCod, double trend, boolean persists) {

    private static final double SECONDS_PER_STEP = 1.5e-7;
    private static final double SLIDING = -0.001;

    static double seconds(CommunitySettings.Model model) {
        return SECONDS_PER_STEP * model.stepsPerSeason() * model.years();
    }

    /**
     * Seeds the state with cod and carries it through all the years.
     *
     * @param observer sees the seeded state, and then the state after each spawning
     */
    static Run from(
            State state, Fishing fishing, CommunitySettings.Model model, Progress progress, Consumer<State> observer) {
        Season season = new Season(model, fishing);
        double secondsPerYear = seconds(model) / model.years();
        State mean = new State();
        double[] cod = new double[model.averageYears()];
        state.cod.raiseTo(model.seedBiomass());
        observer.accept(state);
        for (int averaged = cod.length - model.years(); averaged < cod.length; averaged++) {
            State seasonMean = season.grow(state).orElseThrow(() -> unstable(fishing, model));
            if (averaged >= 0) {
                mean.add(1.0 / cod.length, seasonMean);
                cod[averaged] = seasonMean.cod.total();
            }
            state.forage.spawn();
            state.cod.spawn();
            observer.accept(state);
            progress.advance(secondsPerYear);
        }
        return new Run(
                fishing,
                mean,
                StatUtils.min(cod),
                StatUtils.max(cod),
                trend(cod),
                persists(cod, model.collapseBiomass()));
    }

    /** Scarce cod must be growing; plentiful cod must not be sliding steadily down, though it may cycle. */
    static boolean persists(double[] cod, double collapseBiomass) {
        double trend = trend(cod);
        if (Double.isNaN(trend) || StatUtils.mean(cod) < collapseBiomass) {
            return trend > 0;
        }
        int quarter = cod.length / 4;
        return !(trend < SLIDING && StatUtils.max(cod, cod.length - quarter, quarter) < StatUtils.min(cod, 0, quarter));
    }

    private static double trend(double[] cod) {
        double trend = (Math.log(cod[cod.length - 1]) - Math.log(cod[0])) / (cod.length - 1);
        return Double.isFinite(trend) ? trend : Double.NaN;
    }

    private static AnalysisFailedException unstable(Fishing fishing, CommunitySettings.Model model) {
        return new AnalysisFailedException(
                ("A biomass became negative or infinite at predator fishing %s and forage fishing %s: the step is too long for"
                                + " these rates. Raise steps_per_day above %s.")
                        .formatted(fishing.predator(), fishing.forage(), model.stepsPerDay()));
    }
}
