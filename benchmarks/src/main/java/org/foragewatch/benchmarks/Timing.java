package org.foragewatch.benchmarks;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** The times of repeated runs of one piece of work, in seconds; wall-clock unless a method says otherwise. */
final class Timing {

    private static final double LEAST_WARM_UP_SECONDS = 1;
    private static final double MOST_WARM_UP_SECONDS = 10;
    private static final double WARM_UP_SLICE_SECONDS = 0.5;
    private static final double IDLE_COMPILER_SHARE = 0.1;
    private static final double STEADY_SECONDS = 0.3;
    private static final int WARM_UP_ROUNDS = 3;

    private final DescriptiveStatistics seconds = new DescriptiveStatistics();

    Timing() {
        seconds.setPercentileImpl(new Percentile().withEstimationType(Percentile.EstimationType.R_7));
    }

    /** Warms the work up, and then times it. */
    static Timing warm(int repeats, Runnable work) {
        return warmInTurn(repeats, List.of(work)).get(0);
    }

    /** Warms rivals up, and then times one run of each in each round. */
    static List<Timing> warmInTurn(int rounds, List<Runnable> rivals) {
        warmUp(rivals);
        return inTurn(
                rounds,
                rivals.stream()
                        .<DoubleSupplier>map(work -> () -> during(0, work))
                        .toList());
    }

    /** The same in processor time, collections included, which other work on the machine changes far less. */
    static List<Timing> onProcessorInTurn(int rounds, List<Runnable> rivals) {
        List<DoubleSupplier> measurements = rivals.stream()
                .<DoubleSupplier>map(work -> () -> {
                    double start = processorSeconds();
                    work.run();
                    return processorSeconds() - start;
                })
                .toList();
        inTurn(WARM_UP_ROUNDS, measurements);
        return inTurn(rounds, measurements);
    }

    private static double processorSeconds() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
    }

    /** Takes each measurement once in each round, so that a slow spell of the machine falls on all of them. */
    static List<Timing> inTurn(int rounds, List<DoubleSupplier> measurements) {
        List<Timing> timings =
                Stream.generate(Timing::new).limit(measurements.size()).toList();
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < timings.size(); i++) {
                timings.get(i).seconds.addValue(measurements.get(i).getAsDouble());
            }
        }
        return timings;
    }

    /** Repeats the work until the JIT compiler has nearly nothing left to do. */
    static void warmUp(List<Runnable> rivals) {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        long start = System.nanoTime();
        boolean compiling = true;
        while (since(start) < (compiling ? MOST_WARM_UP_SECONDS : LEAST_WARM_UP_SECONDS)) {
            long slice = System.nanoTime();
            long before = compiler.getTotalCompilationTime();
            rivals.forEach(work -> during(WARM_UP_SLICE_SECONDS / rivals.size(), work));
            compiling = (compiler.getTotalCompilationTime() - before) / 1e3 > IDLE_COMPILER_SHARE * since(slice);
        }
    }

    /** For a measurement of few rounds, in which one short run would be at the mercy of the machine. */
    static DoubleSupplier steadily(Runnable work) {
        return () -> during(STEADY_SECONDS, work);
    }

    /** The mean time of the work, run at least once and until that many seconds have passed, collections included. */
    private static double during(double leastSeconds, Runnable work) {
        long start = System.nanoTime();
        int runs = 0;
        do {
            work.run();
            runs++;
        } while (since(start) < leastSeconds);
        return since(start) / runs;
    }

    private static double since(long nanoTime) {
        return (System.nanoTime() - nanoTime) / 1e9;
    }

    void addSince(long nanoTime) {
        seconds.addValue(since(nanoTime));
    }

    /** What that many times the work would take. */
    Timing times(double factor) {
        Timing scaled = new Timing();
        Arrays.stream(seconds.getValues()).forEach(value -> scaled.seconds.addValue(factor * value));
        return scaled;
    }

    long runs() {
        return seconds.getN();
    }

    double median() {
        return percentile(50);
    }

    double percentile(double percent) {
        return seconds.getPercentile(percent);
    }

    /** How many times faster this was than a rival that was timed in turn with it, round by round. */
    Spread speedOver(Timing rival) {
        return Spread.of(IntStream.range(0, (int) runs())
                .mapToDouble(round -> rival.seconds.getElement(round) / seconds.getElement(round))
                .toArray());
    }

    @Override
    public String toString() {
        return Spread.of(seconds.getValues()).format(Report::seconds);
    }
}
