package org.foragewatch.science.production;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.foragewatch.science.analysis.Execution;

/**
 * Fits the model in which each population's theta is drawn from Normal(mu, tau^2). Given mu and tau the populations
 * separate, so Newton steps in those two are taken on a sum of terms, and the cost grows as the number of populations.
 */
final class RandomEffects {

    static final int LEAST_POPULATIONS = 3;

    // The likelihood can have one optimum where effects are alike, and another where a few stand far out.
    private static final double NARROW_START = 0.1;
    private static final double WIDE_START = 0.5;
    private static final double LONGEST_STEP = 0.25;
    private static final double TOLERANCE = 1e-8;
    private static final double IMPROVEMENT = 1e-5;
    private static final double SAME_PLACE = 1e-4;
    private static final int MAX_RESTARTS = 3;
    private static final int MAX_STEPS = 40;

    /** Twice the gain that one more step would promise; beyond it the search is reported as unfinished. */
    private static final double LARGEST_SHORTFALL = 0.01;

    private final List<Start> starts;
    private final Execution execution;
    private final Runnable heartbeat;

    /** A population, with its separate fits as starting points. */
    record Input(PellaTomlinson model, Sample sample, Fit base, Fit fixed) {}

    /** The fitted model, with its populations in the order given. */
    record Estimates(double mu, double muSe, double tau, boolean converged, List<Effect> effects) {}

    /** One population's estimates, with its term of the marginal likelihood. */
    record Effect(Fit fit, double thetaSe) {}

    private record Start(Laplace laplace, Fit base, Fit fixed) {
        PopulationTerm.Settled settle(double mu, double tau) {
            return better(
                    PopulationTerm.startingAt(laplace, base, mu, tau).settle(),
                    PopulationTerm.startingAt(laplace, fixed, mu, tau).settle());
        }
    }

    private RandomEffects(List<Input> inputs, Execution execution, Runnable heartbeat) {
        this.execution = execution;
        this.heartbeat = heartbeat;
        starts = inputs.stream()
                .map(input -> new Start(new Laplace(input.model(), input.sample()), input.base(), input.fixed()))
                .toList();
    }

    /** Runs {@code heartbeat} at every pass over the populations, so that the caller can cancel. */
    static Estimates fit(List<Input> inputs, Execution execution, Runnable heartbeat) {
        RandomEffects search = new RandomEffects(inputs, execution, heartbeat);
        Joint best = withRestarts(descend(search.start(NARROW_START)));
        Joint other = descend(search.start(WIDE_START));
        // Where both starts arrive at one optimum, its restarts have been tried already.
        if (!other.coincidesWith(best)) {
            other = withRestarts(other);
            best = other.value() < best.value() - IMPROVEMENT ? other : best;
        }
        if (Math.abs(best.tau) < 0.01) {
            Joint alike = best.at(best.mu, 0);
            best = alike.value() < best.value() + IMPROVEMENT ? alike : best;
        }
        return best.estimates();
    }

    private Joint start(double tau) {
        return new Joint(0, tau, execution.map(starts, start -> start.settle(0, tau)));
    }

    private static Joint descend(Joint joint) {
        return Newton.minimise(joint, MAX_STEPS, LONGEST_STEP, TOLERANCE);
    }

    private static Joint withRestarts(Joint optimum) {
        Joint found = optimum;
        for (int i = 1; ; i++) {
            Joint restarted = found.restarted();
            if (restarted.value() > found.value() - IMPROVEMENT) {
                return found;
            }
            if (i == MAX_RESTARTS) {
                return restarted;
            }
            found = descend(restarted);
        }
    }

    private static PopulationTerm.Settled better(PopulationTerm.Settled kept, PopulationTerm.Settled other) {
        return other.point().value() < kept.point().value() - TOLERANCE
                        || Double.isNaN(kept.point().value())
                ? other
                : kept;
    }

    /** All populations at their best for one mu and tau. The likelihood is even in tau, so its sign is left free. */
    private final class Joint implements Newton.Position<Joint> {
        private final double mu;
        private final double tau;
        private final List<PopulationTerm.Settled> members;

        Joint(double mu, double tau, List<PopulationTerm.Settled> members) {
            this.mu = mu;
            this.tau = tau;
            this.members = members;
            heartbeat.run();
        }

        Joint at(double newMu, double newTau) {
            return new Joint(newMu, newTau, execution.map(members, member -> member.at(newMu, newTau)));
        }

        boolean coincidesWith(Joint other) {
            return Math.abs(value() - other.value()) < IMPROVEMENT
                    && Math.hypot(mu - other.mu, Math.abs(tau) - Math.abs(other.tau)) < SAME_PLACE;
        }

        /** On the way here, a population may have stayed in an optimum that is no longer its best. */
        Joint restarted() {
            List<Integer> indices = IntStream.range(0, members.size()).boxed().toList();
            return new Joint(
                    mu,
                    tau,
                    execution.map(
                            indices, i -> better(members.get(i), starts.get(i).settle(mu, tau))));
        }

        @Override
        public double value() {
            return sum(member -> member.point().value());
        }

        @Override
        public double[] gradient() {
            return new double[] {sum(member -> member.gradient()[0]), sum(member -> member.gradient()[1]), 0};
        }

        @Override
        public Symmetric3 hessian() {
            return new Symmetric3(
                    sum(member -> member.hessian()[0][0]),
                    sum(member -> member.hessian()[0][1]),
                    0,
                    // With tau at 0, only mu is estimated.
                    tau == 0 ? 1 : sum(member -> member.hessian()[1][1]),
                    0,
                    1);
        }

        @Override
        public Joint moved(double[] step) {
            return at(mu + step[0], tau + step[1]);
        }

        private double sum(ToDoubleFunction<PopulationTerm.Settled> term) {
            return members.stream().mapToDouble(term).sum();
        }

        Estimates estimates() {
            Symmetric3 covariance = hessian().inverse();
            boolean curved = hessian().positiveDefinite();
            List<Effect> effects = new ArrayList<>();
            for (PopulationTerm.Settled member : members) {
                Laplace.Point point = member.point();
                double[] sensitivity = Arrays.copyOf(member.modeGradient(), 3);
                double variance = member.ownVariance() + covariance.form(sensitivity, sensitivity);
                Fit fit = new Fit(
                        Math.exp(point.parameters()[Laplace.LOG_RATE]),
                        Math.exp(point.parameters()[Laplace.LOG_CAPACITY]),
                        Math.exp(point.parameters()[Laplace.LOG_SIGMA]),
                        point.mode(),
                        point.value(),
                        null);
                effects.add(new Effect(fit, curved ? Math.sqrt(variance) : Double.NaN));
            }
            return new Estimates(
                    mu,
                    curved ? Math.sqrt(covariance.aa()) : Double.NaN,
                    Math.abs(tau),
                    curved && covariance.form(gradient(), gradient()) < LARGEST_SHORTFALL,
                    List.copyOf(effects));
        }
    }
}
