package org.foragewatch.benchmarks;

import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.foragewatch.science.support.Phrases;

/** The wall-clock times of repeated runs of one piece of work, in seconds. */
final class Timing {

    private static final double WARM_UP_SECONDS = 2;

    private final DescriptiveStatistics seconds = new DescriptiveStatistics();

    Timing() {
        seconds.setPercentileImpl(new Percentile().withEstimationType(Percentile.EstimationType.R_7));
    }

    /** Repeats the work until the compiler has had its turn, and then times it. */
    static Timing warm(int repeats, Runnable work) {
        long warming = System.nanoTime();
        do {
            work.run();
        } while (since(warming) < WARM_UP_SECONDS);
        Timing timing = new Timing();
        for (int i = 0; i < repeats; i++) {
            long start = System.nanoTime();
            work.run();
            timing.addSince(start);
        }
        return timing;
    }

    private static double since(long nanoTime) {
        return (System.nanoTime() - nanoTime) / 1e9;
    }

    void addSince(long nanoTime) {
        seconds.addValue(since(nanoTime));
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

    /** How many times faster this is than the other, with the ratio's extremes. */
    String speedOver(Timing other) {
        return "%s (%s to %s)"
                .formatted(
                        Phrases.number(other.median() / median()),
                        Phrases.number(other.seconds.getMin() / seconds.getMax()),
                        Phrases.number(other.seconds.getMax() / seconds.getMin()));
    }

    @Override
    public String toString() {
        return "%s (%s to %s)"
                .formatted(
                        Report.seconds(median()), Report.seconds(seconds.getMin()), Report.seconds(seconds.getMax()));
    }
}
