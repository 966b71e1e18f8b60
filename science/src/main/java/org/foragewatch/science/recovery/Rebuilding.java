package org.foragewatch.science.recovery;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.foragewatch.science.recovery.Integration.Point;
import org.foragewatch.science.recovery.Integration.Watch;
import org.foragewatch.science.support.Progress;

/** Follows one strategy from the exploited equilibrium to the unexploited one. */
final class Rebuilding {

    /** The forecast for a usual run, which settles long before the horizon. */
    static final double SECONDS = 1e-3;

    /** This near the unexploited equilibrium, which is stable, nothing that is measured can change any more. */
    private static final double SETTLED = 1e-7;

    private static final double LEAST_VOLATILITY = 1e-6;

    /** A peak is taken where relative growth falls to this, so that rounding at an equilibrium is not one. */
    private static final double LEVEL = 1e-9;

    private final Model model;
    private final RecoverySettings.Rules rules;
    private final Model.Equilibrium goal;
    private final Integration course;
    private double peak;
    private double switchTime = Double.POSITIVE_INFINITY;
    private double returnTime;

    private Rebuilding(Model model, Model.Equilibrium start, RecoverySettings.Rules rules, Progress progress) {
        this.model = model;
        this.rules = rules;
        goal = model.equilibrium(Harvest.NONE);
        course = new Integration(model, start, progress);
        peak = course.now().total();
    }

    /** Each strategy's outcome, in the order of {@link Strategy}. */
    static List<Rows.Outcome> compare(Model model, Harvest harvest, RecoverySettings.Rules rules, Progress progress) {
        Model.Equilibrium start = model.equilibrium(harvest);
        boolean coexists = start.coexists() && model.equilibrium(Harvest.NONE).coexists();
        return Arrays.stream(Strategy.values())
                .map(strategy -> coexists
                        ? new Rebuilding(model, start, rules, progress).follow(strategy, harvest)
                        : Rows.Outcome.blank(strategy, Status.NO_COEXISTENCE))
                .toList();
    }

    private Rows.Outcome follow(Strategy strategy, Harvest before) {
        Point start = course.now();
        Harvest remaining = strategy.remaining(before);
        awaitSwitch(strategy, remaining);
        Point end = course.now();
        if (switchTime > rules.horizonYears() || !awaitReturn()) {
            return Rows.Outcome.blank(strategy, Status.NOT_RECOVERED);
        }
        double volatility = peak / (goal.prey() + goal.predator()) - 1;
        return new Rows.Outcome(
                strategy,
                Status.OK,
                switchTime,
                returnTime,
                volatility < LEAST_VOLATILITY ? 0 : volatility,
                end.preyYield(),
                end.predatorYield(),
                end.preyYield() + end.predatorYield(),
                end.preyYield() > 0 ? end.preyYield() / switchTime : before.prey() * start.prey(),
                end.predatorYield() > 0 ? end.predatorYield() / switchTime : before.predator() * start.predator());
    }

    /** Runs until the second closure. If that does not come within the horizon, its time stays infinite. */
    private void awaitSwitch(Strategy strategy, Harvest remaining) {
        Double lag = rules.lagYears();
        Model.Equilibrium interim = model.equilibrium(remaining);
        ToDoubleFunction<Point> shortfall = strategy == Strategy.PREDATOR_FIRST
                ? point -> (1 - rules.band()) * interim.predator() - point.predator()
                : point -> (1 - rules.band()) * interim.prey() - point.prey();
        if (strategy == Strategy.SYNCHRONOUS || (lag == null && shortfall.applyAsDouble(course.now()) <= 0)) {
            switchTime = 0;
        } else if (lag == null) {
            advance(remaining, rules.horizonYears(), Watch.stopping(shortfall, point -> switchTime = point.time()));
        } else if (lag <= rules.horizonYears()) {
            advance(remaining, lag);
            switchTime = lag;
        }
    }

    /** Runs on without harvest, noting the last entry into the band, and tells whether the community ends inside it. */
    private boolean awaitReturn() {
        returnTime = switchTime;
        ToDoubleFunction<Point> outside = point -> point.distanceFrom(goal) - rules.band();
        ToDoubleFunction<Point> unsettled = point -> point.distanceFrom(goal) - Math.min(SETTLED, rules.band() / 100);
        if (unsettled.applyAsDouble(course.now()) > 0) {
            advance(
                    Harvest.NONE,
                    rules.horizonYears(),
                    Watch.noting(outside, point -> returnTime = point.time()),
                    Watch.stopping(unsettled, point -> {}));
        }
        return outside.applyAsDouble(course.now()) <= 0;
    }

    private void advance(Harvest harvest, double until, Watch... watches) {
        Consumer<Point> notePeak = point -> peak = Math.max(peak, point.total());
        Watch peaks = Watch.noting(
                point -> point.prey() * (model.preyGrowth(point.prey(), point.predator(), harvest) - LEVEL)
                        + point.predator() * (model.predatorGrowth(point.prey(), point.predator(), harvest) - LEVEL),
                notePeak);
        course.advance(
                harvest,
                until,
                Stream.concat(Stream.of(peaks), Stream.of(watches)).toList());
        notePeak.accept(course.now());
    }
}
