package org.foragewatch.science.harvest;

import java.util.Arrays;

/**
 * Several quantiles of one array, interpolated as R's {@code quantile} does by default. A library's selection, which
 * branches on each comparison, took a third of the analysis's time; this one partitions without a branch.
 */
final class Quantiles {

    private static final int FEW = 12;

    private Quantiles() {}

    /** The quantiles, at shares from 0 to 1, of at least one value. */
    static double[] of(double[] values, double... shares) {
        int last = values.length - 1;
        int[] ranks = new int[2 * shares.length];
        for (int i = 0; i < shares.length; i++) {
            ranks[2 * i] = (int) (shares[i] * last);
            ranks[2 * i + 1] = Math.min(last, ranks[2 * i] + 1);
        }
        double[] placed = values.clone();
        place(placed, 0, placed.length, ranks);
        double[] quantiles = new double[shares.length];
        for (int i = 0; i < shares.length; i++) {
            double below = placed[ranks[2 * i]];
            quantiles[i] = below + (shares[i] * last - ranks[2 * i]) * (placed[ranks[2 * i + 1]] - below);
        }
        return quantiles;
    }

    /** Puts at each of those ranks that lies in the range the value that sorting the range would put there. */
    private static void place(double[] values, int from, int to, int[] ranks) {
        if (!holdsAny(from, to, ranks)) {
            return;
        }
        int split = to - from <= FEW ? from : partition(values, from, to);
        if (split == from || split == to) {
            // Few values, or ties that the pivot cannot part.
            Arrays.sort(values, from, to);
        } else {
            place(values, from, split, ranks);
            place(values, split, to, ranks);
        }
    }

    private static boolean holdsAny(int from, int to, int[] ranks) {
        for (int rank : ranks) {
            if (rank >= from && rank < to) {
                return true;
            }
        }
        return false;
    }

    /** Moves the values below a median of three to the front, and returns where the others start. */
    private static int partition(double[] values, int from, int to) {
        double first = values[from];
        double middle = values[(from + to) >>> 1];
        double pivot = Math.max(Math.min(first, middle), Math.min(Math.max(first, middle), values[to - 1]));
        int split = from;
        for (int i = from; i < to; i++) {
            double value = values[i];
            values[i] = values[split];
            values[split] = value;
            split += Counts.oneIfBelow(value, pivot);
        }
        return split;
    }
}
