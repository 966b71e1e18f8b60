package org.foragewatch.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/**
 * Times the kernels with JMH.
 *
 * @param folder where each forked JVM finds the workload again; empty for the demo
 */
record KernelBenchmark(Workload workload, String folder, int iterations, int forks) {

    private static final TimeValue WARM_UP = TimeValue.seconds(3);
    private static final TimeValue ITERATION = TimeValue.milliseconds(500);

    void run(List<String> kinds) {
        Report.table("Kernels, by JMH, on one thread", "kernel", "time", "JMH iterations", "allocates");
        for (Kernel kernel : Kernel.values()) {
            if (kinds.contains(kernel.kind)) {
                Report.rowOf(kernel.words, 3, () -> time(kernel));
            }
        }
    }

    private List<?> time(Kernel kernel) {
        double calls = kernel.on(workload).calls();
        RunResult result = measure(kernel);
        Statistics batch = result.getPrimaryResult().getStatistics();
        double allocated = requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                .getScore();
        return List.of(
                new Spread(batch.getPercentile(50), batch.getMin(), batch.getMax())
                        .format(seconds -> Report.seconds(seconds / calls)),
                batch.getN(),
                Report.bytes(allocated / calls));
    }

    private RunResult measure(Kernel kernel) {
        try {
            return new Runner(new OptionsBuilder()
                            .include(KernelBatch.class.getName())
                            .param("kernel", kernel.name())
                            .param("folder", folder)
                            .mode(Mode.AverageTime)
                            .timeUnit(TimeUnit.SECONDS)
                            .forks(forks)
                            .warmupIterations(1)
                            .warmupTime(WARM_UP)
                            .measurementIterations(iterations)
                            .measurementTime(ITERATION)
                            .addProfiler(GCProfiler.class)
                            .shouldFailOnError(true)
                            .verbosity(VerboseMode.SILENT)
                            .build())
                    .runSingle();
        } catch (RunnerException e) {
            throw new BenchmarkException("JMH could not time " + kernel.words + ": " + e.getMessage());
        }
    }
}
