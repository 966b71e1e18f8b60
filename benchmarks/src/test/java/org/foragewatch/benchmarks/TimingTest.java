package org.foragewatch.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class TimingTest {

    @Test
    void rivalsTakeTurns() {
        List<String> order = new ArrayList<>();

        Timing.inTurn(2, List.of(() -> order.add("ours") ? 1 : 0, () -> order.add("theirs") ? 1 : 0));

        assertThat(order).containsExactly("ours", "theirs", "ours", "theirs");
    }

    @Test
    void aSlowSpellThatFallsOnBothSidesLeavesTheRatioAlone() {
        List<Timing> timings = Timing.inTurn(3, List.of(taking(1, 8, 2), taking(100, 800, 300)));

        assertThat(timings.get(0).speedOver(timings.get(1))).isEqualTo(new Spread(100, 100, 150));
    }

    @Test
    void aSampleIsScaledToTheWholeWork() {
        Timing sample = Timing.inTurn(3, List.of(taking(0.002, 0.5, 0.004))).get(0);

        assertThat(sample.times(77)).hasToString("308 ms (154 ms to 38.5 s)");
    }

    @Test
    void aGoalIsJudgedByTheMedianAndNotByTheBestRound() {
        assertThat(Report.goal(100, Spread.of(90, 99, 140))).isEqualTo("100: **missed**");
        assertThat(Report.goal(100, Spread.of(90, 100, 140))).isEqualTo("100: met");
    }

    @Test
    void growthIsRelativeToThatOfThePredators() {
        ScaleBenchmark.Cost small = new ScaleBenchmark.Cost(45, 1, new Footprint(100, 10));
        ScaleBenchmark.Cost large = new ScaleBenchmark.Cost(450, 100, new Footprint(1000, 10));

        assertThat(large.growthSince(small)).containsExactly(10.0, 1.0, 0.1);
    }

    private static DoubleSupplier taking(double... seconds) {
        return DoubleStream.of(seconds).iterator()::nextDouble;
    }
}
