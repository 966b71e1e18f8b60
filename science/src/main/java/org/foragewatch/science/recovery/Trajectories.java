package org.foragewatch.science.recovery;

import java.util.ArrayList;
import java.util.List;
import org.foragewatch.science.support.Phrases;
import org.foragewatch.science.support.Progress;

/** Paths for plots: each strategy that recovers, and the decline that fishing brought. */
record Trajectories(Model model, Harvest harvest, double years, Progress progress) {

    private static final int INTERVALS = 200;

    List<Rows.Moment> of(List<Rows.Outcome> outcomes) {
        List<Rows.Moment> moments = new ArrayList<>();
        for (Rows.Outcome outcome : outcomes) {
            if (outcome.status() == Status.OK) {
                Strategy strategy = outcome.strategy();
                moments.addAll(path(
                        Phrases.label(strategy),
                        model.equilibrium(harvest),
                        strategy.remaining(harvest),
                        outcome.switchTime()));
            }
        }
        Model.Equilibrium unexploited = model.equilibrium(Harvest.NONE);
        if (unexploited.coexists()) {
            moments.addAll(path("decline", unexploited, harvest, years));
        }
        return moments;
    }

    private List<Rows.Moment> path(String label, Model.Equilibrium start, Harvest untilClosure, double closure) {
        Integration course = new Integration(model, start, progress);
        List<Rows.Moment> moments = new ArrayList<>();
        for (int i = 0; i <= INTERVALS; i++) {
            double time = i * years / INTERVALS;
            course.advance(untilClosure, Math.min(time, closure), List.of());
            course.advance(Harvest.NONE, time, List.of());
            moments.add(new Rows.Moment(
                    label, time, course.now().prey(), course.now().predator()));
        }
        return moments;
    }
}
