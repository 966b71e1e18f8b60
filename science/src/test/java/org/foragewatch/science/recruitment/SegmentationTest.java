package org.foragewatch.science.recruitment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.StatUtils;

class SegmentationTest {

    @Property(tries = 500, seed = "1")
    void prunedSearchEqualsTheExhaustiveOne(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 12) int shortest,
            @ForAll @IntRange(min = 0, max = 12) int penalty,
            @ForAll boolean coarse) {
        Random random = new Random(seed);
        double[] values = new double[4 + random.nextInt(70)];
        double level = 20;
        for (int i = 0; i < values.length; i++) {
            level += random.nextInt(10) == 0 ? 2 * random.nextGaussian() : 0;
            // Coarse values bring ties, and regimes with no variance.
            values[i] = coarse ? Math.rint(level + 0.3 * random.nextGaussian()) : level + random.nextGaussian();
        }
        assertThat(Segmentation.of(values, shortest, penalty))
                .extracting(Segmentation.Regime::from)
                .isEqualTo(exhaustiveStarts(values, shortest, penalty));
    }

    private static List<Integer> exhaustiveStarts(double[] values, int shortest, double penalty) {
        double[] cost = new double[values.length + 1];
        int[] lastStart = new int[values.length + 1];
        cost[0] = -penalty;
        for (int end = shortest; end <= values.length; end++) {
            double[] costs = new double[end - shortest + 1];
            for (int start = 0; start < costs.length; start++) {
                costs[start] = start == 0 || start >= shortest
                        ? cost[start] + deviance(values, start, end) + penalty
                        : Double.POSITIVE_INFINITY;
            }
            cost[end] = StatUtils.min(costs);
            while (costs[lastStart[end]] > cost[end] + 1e-9) {
                lastStart[end]++;
            }
        }
        List<Integer> starts = new ArrayList<>();
        for (int end = values.length; end > 0; end = lastStart[end]) {
            starts.add(0, lastStart[end]);
        }
        return starts;
    }

    private static double deviance(double[] values, int from, int to) {
        double variance = StatUtils.populationVariance(values, from, to - from);
        double floored = Math.max(variance, 1e-8);
        return (to - from) * (Math.log(2 * Math.PI * floored) + variance / floored);
    }
}
