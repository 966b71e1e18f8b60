package org.foragewatch.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.foragewatch.science.analysis.NotApplicableException;
import org.foragewatch.science.production.Covariate;
import org.foragewatch.science.production.Fitter;
import org.foragewatch.science.production.PellaTomlinson;
import org.foragewatch.science.production.Sample;
import org.foragewatch.science.support.Phrases;

/** Times the hand-written fixed-effects fit beside a library optimiser, and checks that it is never the worse. */
final class BaselineBenchmark {

    private static final List<List<Double>> STARTS = List.of(List.of(0.0), List.of(0.0, -1.5, 1.5, -4.0, 4.0));

    private BaselineBenchmark() {}

    static void run(Workload workload, int repeats) {
        List<Sample> samples;
        try {
            samples = workload.samples(Covariate.PRIMARY_PREY);
        } catch (NotApplicableException e) {
            Report.paragraph("The baseline is skipped. " + e.getMessage());
            return;
        }
        PellaTomlinson model = workload.baseModel();
        Report.table(
                "primary-prey-fixed on " + samples.size() + " populations, one thread",
                "method",
                "time",
                "kernel's speed over it",
                "answers");
        double[] kernel = new double[samples.size()];
        double[][] library = new double[STARTS.size()][samples.size()];
        List<Runnable> methods = new ArrayList<>();
        methods.add(() -> Arrays.setAll(
                kernel, i -> new Fitter(model, samples.get(i)).fixedEffect().nll()));
        for (List<Double> starts : STARTS) {
            double[] minima = library[STARTS.indexOf(starts)];
            methods.add(() -> Arrays.setAll(minima, i -> LibraryFit.minimum(model, samples.get(i), starts)));
        }
        List<Timing> timings = Timing.warmInTurn(repeats, methods);
        Report.row("ForageWatch's kernel", timings.get(0), "", "");
        for (int i = 0; i < STARTS.size(); i++) {
            Timing slow = timings.get(i + 1);
            Report.row(
                    "Commons Math BOBYQA, " + Phrases.count(STARTS.get(i).size(), "start"),
                    slow,
                    timings.get(0).speedOver(slow),
                    check(kernel, library[i]));
        }
    }

    private static String check(double[] kernel, double[] library) {
        FitAgreement agreement = new FitAgreement("Commons Math");
        for (int i = 0; i < kernel.length; i++) {
            agreement.add(
                    "population " + (i + 1),
                    new Optimum(kernel[i], List.of()),
                    new Optimum(library[i], List.of()),
                    FitAgreement.Tolerance.ONE_POPULATION);
        }
        return agreement.verdict();
    }
}
