package org.foragewatch.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.NotApplicableException;
import org.foragewatch.science.production.Covariate;
import org.foragewatch.science.production.Fits;
import org.foragewatch.science.production.Fitter;
import org.foragewatch.science.production.PellaTomlinson;
import org.foragewatch.science.production.Sample;
import org.foragewatch.science.support.Phrases;

/** Times the hand-written fixed-effects fit beside a library optimiser, and checks that it is never the worse. */
final class BaselineBenchmark {

    private static final double SAME_NLL = 1e-4;

    private BaselineBenchmark() {}

    static void run(Workload workload, int repeats) {
        List<Sample> samples;
        try {
            samples = workload.populations().stream()
                    .flatMap(population -> Sample.of(population, Covariate.PRIMARY_PREY, 0).stream())
                    .toList();
        } catch (NotApplicableException e) {
            Report.line("\nThe baseline is skipped. " + e.getMessage());
            return;
        }
        PellaTomlinson model = new Fits(Execution.DIRECT).baseOf(samples);
        Report.table(
                "primary-prey-fixed on " + samples.size() + " populations, one thread",
                "method",
                "time",
                "kernel's speed over it",
                "same optimum",
                "worse optimum");
        double[] kernel = new double[samples.size()];
        Timing fast = Timing.warm(
                repeats,
                () -> Arrays.setAll(
                        kernel,
                        i -> new Fitter(model, samples.get(i)).fixedEffect().nll()));
        Report.row("ForageWatch's kernel", fast, "", "", "");
        for (List<Double> starts : List.of(List.of(0.0), List.of(0.0, -1.5, 1.5, -4.0, 4.0))) {
            double[] library = new double[samples.size()];
            Timing slow = Timing.warm(
                    repeats, () -> Arrays.setAll(library, i -> LibraryFit.minimum(model, samples.get(i), starts)));
            double[] excess = IntStream.range(0, kernel.length)
                    .mapToDouble(i -> library[i] - kernel[i])
                    .toArray();
            long same = Arrays.stream(excess)
                    .filter(gap -> Math.abs(gap) <= SAME_NLL)
                    .count();
            long worse = Arrays.stream(excess).filter(gap -> gap > SAME_NLL).count();
            BenchmarkException.require(
                    same + worse == excess.length, "Commons Math found a better optimum than the kernel");
            Report.row(
                    "Commons Math BOBYQA, " + Phrases.count(starts.size(), "start"),
                    slow,
                    fast.speedOver(slow),
                    same,
                    worse);
        }
    }
}
