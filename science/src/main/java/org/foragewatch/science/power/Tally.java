package org.foragewatch.science.power;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.foragewatch.science.production.Fit;
import org.foragewatch.science.production.Influence;
import org.foragewatch.science.production.PellaTomlinson;

/**
 * What became of some runs.
 *
 * @param thetaSum of the identifiable estimates, which are also all that the histogram counts
 * @param bins the histogram from {@code firstBin} on, without its empty ends, since thousands of tallies are cached
 */
record Tally(
        long runs,
        long collapsed,
        long unidentifiable,
        long positive,
        long negative,
        double thetaSum,
        int firstBin,
        long[] bins) {

    private static final int BINS_PER_UNIT = 20;
    private static final int BINS_BELOW_ZERO = (int) (PellaTomlinson.THETA_BOUND * BINS_PER_UNIT);

    /** The lower edge of a bin. */
    static double edge(int bin) {
        return (double) (bin - BINS_BELOW_ZERO) / BINS_PER_UNIT;
    }

    long fitted() {
        return runs - collapsed - unidentifiable;
    }

    /** NaN if no run was fitted, as are the next two. */
    double power() {
        return (double) positive / fitted();
    }

    double powerSe() {
        return Math.sqrt(power() * (1 - power()) / fitted());
    }

    double meanTheta() {
        return thetaSum / fitted();
    }

    /** Adds up runs, or whole tallies. */
    static final class Counter {
        private final long[] bins = new long[2 * BINS_BELOW_ZERO];
        private long runs;
        private long collapsed;
        private long unidentifiable;
        private long positive;
        private long negative;
        private double thetaSum;

        void addCollapse() {
            runs++;
            collapsed++;
        }

        void add(Fit fit) {
            runs++;
            Influence influence = fit.influence();
            if (influence == Influence.UNIDENTIFIABLE) {
                unidentifiable++;
                return;
            }
            positive += influence == Influence.POSITIVE ? 1 : 0;
            negative += influence == Influence.NEGATIVE ? 1 : 0;
            thetaSum += fit.theta();
            bins[(int) Math.floor(fit.theta() * BINS_PER_UNIT) + BINS_BELOW_ZERO]++;
        }

        void add(Tally tally) {
            runs += tally.runs;
            collapsed += tally.collapsed;
            unidentifiable += tally.unidentifiable;
            positive += tally.positive;
            negative += tally.negative;
            thetaSum += tally.thetaSum;
            for (int i = 0; i < tally.bins.length; i++) {
                bins[tally.firstBin + i] += tally.bins[i];
            }
        }

        Tally tally() {
            int[] used =
                    IntStream.range(0, bins.length).filter(bin -> bins[bin] > 0).toArray();
            int first = used.length == 0 ? 0 : used[0];
            int end = used.length == 0 ? 0 : used[used.length - 1] + 1;
            return new Tally(
                    runs,
                    collapsed,
                    unidentifiable,
                    positive,
                    negative,
                    thetaSum,
                    first,
                    Arrays.copyOfRange(bins, first, end));
        }
    }
}
