package org.foragewatch.benchmarks;

import java.util.List;
import org.foragewatch.science.analysis.Result;

/** Times each kind from its dataset and links to its result, with no cache, on one thread and on several. */
record KindBenchmark(Workload workload, int repeats) {

    private static final List<String> LONG_KINDS = List.of("power", "community");
    private static final double TWO_THREAD_GOAL = 1.8;

    record Times(Timing one, Timing several) {
        Spread speedUp() {
            return several.speedOver(one);
        }
    }

    void onAllThreads(List<String> kinds) {
        Report.table(
                "Analyses, with no cache",
                "kind",
                "one thread",
                "all threads",
                "speed-up",
                "forecast of the work limit");
        for (String kind : kinds) {
            Report.rowOf(kind, 4, () -> {
                Job<?, ?> job = Job.of(kind, workload);
                Times times = time(job, Runtime.getRuntime().availableProcessors());
                return List.of(times.one, times.several, times.speedUp(), Report.seconds(job.forecast()));
            });
        }
    }

    void onTwoThreads(List<String> kinds) {
        Report.table("Two threads against one", "kind", "one thread", "two threads", "speed-up", "goal");
        for (String kind : LONG_KINDS.stream().filter(kinds::contains).toList()) {
            Report.rowOf(kind, 4, () -> {
                Times times = time(Job.of(kind, workload), 2);
                return List.of(
                        times.one, times.several, times.speedUp(), Report.goal(TWO_THREAD_GOAL, times.speedUp()));
            });
        }
    }

    /** Fails unless both give the same result. */
    Times time(Job<?, ?> job, int threads) {
        Result[] last = new Result[2];
        List<Timing> timings = Timing.warmInTurn(
                repeats, List.of(() -> last[0] = job.run(), () -> last[1] = job.run(new Threads(threads))));
        BenchmarkException.require(
                last[0].equals(last[1]),
                job.analysis().about().kind() + " gave other numbers on " + threads + " threads than on one");
        return new Times(timings.get(0), timings.get(1));
    }
}
