package org.foragewatch.science.harvest;

import java.util.Arrays;
import org.foragewatch.science.harvest.LoopSettings.Productivity;
import org.foragewatch.science.support.Exponential;

/**
 * The closed loop: one prey under one rule, in all runs at once. Each step is its own short pass over the runs, which
 * the compiler can vectorise. The rule knows the estimates of K and F_MSY, never a run's own.
 */
final class Fishery {

    private final Draws draws;
    private final HarvestRule rule;
    private final Productivity productivity;
    private final double capacity;
    private final double wholeRate;
    private final double leave;
    private final double maxRate;

    private final double[] sizes;
    private final double[] catches;
    private final double[] seen;
    private final double[] shareTaken;

    Fishery(Futures futures, HarvestRule rule, Productivity productivity, double maxRate) {
        PreyModel prey = futures.prey();
        this.draws = futures.draws();
        this.rule = rule;
        this.productivity = productivity;
        this.maxRate = maxRate;
        capacity = prey.posterior().capacity().centre();
        // Finite, since a ramp of 0 times an infinite rate would be no number.
        wholeRate = Math.min(
                Double.MAX_VALUE,
                rule.current() * prey.fCurrent()
                        + rule.msy() * prey.posterior().fMsy().centre());
        leave = Math.max(
                rule.leaveLimit() * prey.limit().size(),
                rule.leaveLargest() * prey.years().largest());
        sizes = filled(prey.years().startSize());
        catches = filled(0);
        seen = filled(0);
        shareTaken = filled(-Math.expm1(-wholeRate));
    }

    /** Each run's size now. The next year overwrites it. */
    double[] sizes() {
        return sizes;
    }

    /** Each run's catch in the year just ended. The next year overwrites it. */
    double[] catches() {
        return catches;
    }

    void advance(Futures.Year year) {
        grow(year.growthAt(productivity));
        assess(year.assessed());
        if (rule.ramps()) {
            setRates();
        }
        fish();
    }

    private void grow(double[] factors) {
        double[] decay = draws.decay();
        double[] crowding = draws.crowding();
        for (int run = 0; run < sizes.length; run++) {
            sizes[run] = factors[run] * sizes[run] / (decay[run] + crowding[run] * sizes[run]);
        }
    }

    private void assess(double[] errors) {
        for (int run = 0; run < sizes.length; run++) {
            seen[run] = sizes[run] * errors[run];
        }
    }

    private void setRates() {
        for (int run = 0; run < sizes.length; run++) {
            shareTaken[run] = 1 - Exponential.of(-wholeRate * rule.ramp(seen[run] / capacity));
        }
    }

    private void fish() {
        for (int run = 0; run < sizes.length; run++) {
            catches[run] = Math.min(shareTaken[run] * seen[run], Math.max(0, seen[run] - leave));
        }
        for (int run = 0; run < sizes.length; run++) {
            catches[run] = Math.min(catches[run], maxRate * sizes[run]);
            sizes[run] -= catches[run];
        }
    }

    private double[] filled(double value) {
        double[] values = new double[draws.runs()];
        Arrays.fill(values, value);
        return values;
    }
}
