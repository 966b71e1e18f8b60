package org.foragewatch.science.community;

import java.util.Optional;
import org.foragewatch.science.support.Parameters;

/** Integrates a growing season by classical Runge-Kutta 4 with a fixed step. One thread owns an instance. */
final class Season {

    private final FoodWeb web;
    private final int steps;
    private final double step;
    private final State slope = new State();
    private final State probe = new State();
    private final State next = new State();

    Season(CommunitySettings.Model model, Fishing fishing) {
        web = new FoodWeb(new Parameters(model.parameters()), fishing);
        steps = model.stepsPerSeason();
        step = 1.0 / model.stepsPerDay();
    }

    /**
     * Carries the state to just before the next spawning.
     *
     * @return its mean on the way by the trapezoid rule, or nothing if it became negative or not finite
     */
    Optional<State> grow(State state) {
        State mean = new State();
        double weight = 1.0 / steps;
        mean.add(weight / 2, state);
        for (int i = 1; i <= steps; i++) {
            advance(state);
            if (!state.isPossible()) {
                return Optional.empty();
            }
            mean.add(i < steps ? weight : weight / 2, state);
        }
        return Optional.of(mean);
    }

    private void advance(State state) {
        web.change(state, slope);
        probe.setSum(state, step / 2, slope);
        next.setSum(state, step / 6, slope);
        web.change(probe, slope);
        probe.setSum(state, step / 2, slope);
        next.add(step / 3, slope);
        web.change(probe, slope);
        probe.setSum(state, step, slope);
        next.add(step / 3, slope);
        web.change(probe, slope);
        state.setSum(next, step / 6, slope);
    }
}
