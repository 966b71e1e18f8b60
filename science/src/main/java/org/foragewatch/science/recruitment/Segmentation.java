package org.foragewatch.science.recruitment;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.foragewatch.science.support.Numerics;

/**
 * Splits a series into regimes, each with its own mean and variance, so that their deviances plus a penalty for each
 * break are least. This is dynamic programming with the pruning of PELT, and gives the exhaustive answer.
 */
final class Segmentation {

    private static final double TIE = 1e-9;

    /** Wider than a tie, so that pruning never drops a start that could still tie. */
    private static final double PRUNING_MARGIN = 1e-6;

    private Segmentation() {}

    /** The regimes in order, each at least {@code shortest} long; just one if the series has no room for two. */
    static List<Regime> of(double[] values, int shortest, double penalty) {
        int[] lastStart =
                values.length / 2 < shortest ? new int[values.length + 1] : bestLastStarts(values, shortest, penalty);
        Deque<Regime> regimes = new ArrayDeque<>();
        for (int end = values.length; end > 0; end = lastStart[end]) {
            regimes.addFirst(new Regime(lastStart[end], end, NormalFit.of(values, lastStart[end], end)));
        }
        return List.copyOf(regimes);
    }

    /** For each end, where the last regime starts in the best split of the values before it. */
    private static int[] bestLastStarts(double[] values, int shortest, double penalty) {
        int[] lastStart = new int[values.length + 1];
        List<Start> starts = new ArrayList<>(List.of(new Start(0, 0)));
        for (int i = 0; i < values.length; i++) {
            int end = i + 1;
            starts.removeIf(start -> start.droppedFrom <= end);
            starts.forEach(start -> start.regime.add(values[end - 1]));
            if (end < shortest) {
                continue;
            }
            List<Start> ripe = starts.stream()
                    .filter(start -> end - start.index >= shortest)
                    .toList();
            Start best = Numerics.firstLeast(ripe, Start::cost, TIE);
            lastStart[end] = best.index;
            Start next = new Start(end, best.cost() + penalty);
            for (Start start : ripe) {
                // A break here beats this start, but only once the regime after the break can be long enough.
                if (start.cost() > next.costBefore + PRUNING_MARGIN) {
                    start.droppedFrom = Math.min(start.droppedFrom, end + shortest);
                }
            }
            starts.add(next);
        }
        return lastStart;
    }

    /** The values from index {@code from} up to, but without, {@code to}. */
    record Regime(int from, int to, NormalFit spread) {}

    /** A place where the current regime may have begun. */
    private static final class Start {
        final int index;
        final double costBefore;
        final NormalFit regime = new NormalFit();
        int droppedFrom = Integer.MAX_VALUE;

        Start(int index, double costBefore) {
            this.index = index;
            this.costBefore = costBefore;
        }

        double cost() {
            return costBefore + regime.deviance();
        }
    }
}
