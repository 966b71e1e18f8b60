package org.foragewatch.science.community;

import java.util.ArrayList;
import java.util.List;
import org.foragewatch.science.analysis.AnalysisFailedException;
import org.foragewatch.science.support.Parameters;
import org.foragewatch.science.support.Progress;

/** One run under way: a community at one pair of fishing mortalities, and its history so far. */
final class Simulation {

    private static final double SECONDS_PER_STEP = 1.5e-7;

    private final Fishing fishing;
    private final CommunitySettings.Model model;
    private final FoodWeb web;
    private final List<State> trajectory = new ArrayList<>();
    private final List<State> seasonMeans = new ArrayList<>();

    Simulation(State start, Fishing fishing, CommunitySettings.Model model) {
        this.fishing = fishing;
        this.model = model;
        web = new FoodWeb(new Parameters(model.parameters()), fishing, start.seeded(model.seedBiomass()));
        trajectory.add(web.state());
    }

    /** The forecast for one run. */
    static double seconds(CommunitySettings.Model model) {
        return SECONDS_PER_STEP * model.stepsPerSeason() * model.years();
    }

    /** Carries two runs of one model through all the years. Neither affects the other; see {@link Season}. */
    static void runTogether(Simulation first, Simulation second, Progress progress) {
        CommunitySettings.Model model = first.model;
        int steps = model.stepsPerSeason();
        Season season = new Season(model);
        double secondsPerYear = 2 * seconds(model) / model.years();
        for (int year = 0; year < model.years(); year++) {
            first.web.startSeason();
            second.web.startSeason();
            season.grow(first, second);
            first.endYear(steps);
            second.endYear(steps);
            progress.advance(secondsPerYear);
        }
    }

    private void endYear(int steps) {
        State mean = web.seasonMean(steps);
        require(mean.isFinite());
        seasonMeans.add(mean);
        web.spawn();
        trajectory.add(web.state());
    }

    FoodWeb web() {
        return web;
    }

    void require(boolean possible) {
        if (!possible) {
            throw new AnalysisFailedException(
                    ("A biomass became negative or infinite at predator fishing %s and forage fishing %s: the step is too long for"
                                    + " these rates. Raise steps_per_day above %s.")
                            .formatted(fishing.predator(), fishing.forage(), model.stepsPerDay()));
        }
    }

    /** The seeded start, and then the state after each spawning. */
    List<State> trajectory() {
        return trajectory;
    }

    State state() {
        return web.state();
    }

    Run summary() {
        return Run.of(fishing, seasonMeans.subList(model.years() - model.averageYears(), model.years()), model);
    }
}
