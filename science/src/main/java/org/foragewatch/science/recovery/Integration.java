package org.foragewatch.science.recovery;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.events.EventHandler;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.foragewatch.science.analysis.AnalysisFailedException;
import org.foragewatch.science.support.Progress;

/** A community moving through time. It integrates ln X and ln P, since prey can fall very low, and the two yields. */
final class Integration {

    private static final double TOLERANCE = 1e-10;
    private static final double LONGEST_STEP = 5;
    private static final double YEARS_BETWEEN_CHECKS = 0.1;
    private static final double INSTANT = 1e-9;
    private static final int MOST_EVALUATIONS = 5_000_000;
    private static final int EVALUATIONS_PER_REPORT = 4096;

    /** Far above any real state. It keeps a wild trial step finite, so that the integrator sees its error and rejects it. */
    private static final double LARGEST_LOG = 50;

    private final Model model;
    private final Progress progress;
    private final double[] state;
    private double time;
    private int evaluations;

    Integration(Model model, Model.Equilibrium start, Progress progress) {
        this.model = model;
        this.progress = progress;
        state = new double[] {Math.log(start.prey()), Math.log(start.predator()), 0, 0};
    }

    Point now() {
        return Point.of(time, state);
    }

    /** Goes on under that harvest until that time, or until one of the watches stops it. */
    void advance(Harvest harvest, double until, List<Watch> watches) {
        if (until - time < INSTANT * Math.max(1, time)) {
            time = Math.max(time, until);
            return;
        }
        var integrator = new DormandPrince853Integrator(0, LONGEST_STEP, TOLERANCE, TOLERANCE);
        watches.forEach(watch -> integrator.addEventHandler(watch, YEARS_BETWEEN_CHECKS, INSTANT, 1000));
        time = integrator.integrate(new Equations(harvest), time, state, until, state);
    }

    /** The community at one time, and what has been harvested since time 0. */
    record Point(double time, double prey, double predator, double preyYield, double predatorYield) {

        private static Point of(double time, double[] state) {
            return new Point(time, size(state[0]), size(state[1]), state[2], state[3]);
        }

        private static double size(double log) {
            return Math.exp(Math.min(log, LARGEST_LOG));
        }

        double total() {
            return prey + predator;
        }

        /** The larger of the two species' relative distances from the target. */
        double distanceFrom(Model.Equilibrium target) {
            return Math.max(Math.abs(prey / target.prey() - 1), Math.abs(predator / target.predator() - 1));
        }
    }

    /** Reacts each time that a signal falls through zero. */
    record Watch(ToDoubleFunction<Point> signal, Consumer<Point> reaction, Action action) implements EventHandler {

        static Watch stopping(ToDoubleFunction<Point> signal, Consumer<Point> reaction) {
            return new Watch(signal, reaction, Action.STOP);
        }

        static Watch noting(ToDoubleFunction<Point> signal, Consumer<Point> reaction) {
            return new Watch(signal, reaction, Action.CONTINUE);
        }

        @Override
        public double g(double time, double[] state) {
            return signal.applyAsDouble(Point.of(time, state));
        }

        @Override
        public Action eventOccurred(double time, double[] state, boolean increasing) {
            if (increasing) {
                return Action.CONTINUE;
            }
            reaction.accept(Point.of(time, state));
            return action;
        }

        @Override
        public void init(double start, double[] state, double end) {}

        @Override
        public void resetState(double time, double[] state) {}
    }

    private final class Equations implements FirstOrderDifferentialEquations {
        private final Harvest harvest;

        Equations(Harvest harvest) {
            this.harvest = harvest;
        }

        @Override
        public int getDimension() {
            return state.length;
        }

        @Override
        public void computeDerivatives(double now, double[] at, double[] rates) {
            if (++evaluations % EVALUATIONS_PER_REPORT == 0) {
                progress.report();
            }
            if (evaluations > MOST_EVALUATIONS) {
                throw new AnalysisFailedException(
                        "The model changes too fast to follow for so long."
                                + " Lower the largest of its rates, such as r_x, or shorten horizon_years, lag_years and plot_years.");
            }
            Point point = Point.of(now, at);
            rates[0] = model.preyGrowth(point.prey(), point.predator(), harvest);
            rates[1] = model.predatorGrowth(point.prey(), point.predator(), harvest);
            rates[2] = harvest.prey() * point.prey();
            rates[3] = harvest.predator() * point.predator();
        }
    }
}
