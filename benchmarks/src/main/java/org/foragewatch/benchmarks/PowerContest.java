package org.foragewatch.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.foragewatch.science.analysis.NotApplicableException;
import org.foragewatch.science.production.Fit;
import org.foragewatch.science.production.Fitter;
import org.foragewatch.science.production.PellaTomlinson;
import org.foragewatch.science.production.Sample;
import org.foragewatch.science.support.Phrases;

/** The fits of the power analysis, against TMB on a sample of them. */
final class PowerContest {

    private static final double GOAL = 150;

    private PowerContest() {}

    static Contest withTmb(Workload workload) {
        Job<?, ?> job = Job.of("power", workload).preselected();
        List<Row> scenarios = Row.of(job.run(), "scenarios");
        long fitted = Math.round(scenarios.stream()
                .mapToDouble(row -> row.number("runs") - row.number("collapsed"))
                .sum());
        PellaTomlinson model = workload.baseModel();
        List<Sample> runs = SimulatedRuns.of(model, workload.populations(), scenarios);
        if (runs.isEmpty()) {
            throw new NotApplicableException("Every simulated run collapsed.");
        }
        SeriesTable series = new SeriesTable();
        for (int i = 0; i < runs.size(); i++) {
            series.add("composite-prey", i, runs.get(i));
        }
        Fit[] ours = new Fit[runs.size()];
        return new Contest(
                "TMB, nlminb",
                List.of("Rscript", "power.R", String.valueOf(model.shape())),
                Map.of(SeriesTable.FILE, series.csv()),
                List.of(
                        new Contest.Entry(
                                "power, " + Phrases.count(fitted, "fit"),
                                job::run,
                                (double) fitted / runs.size(),
                                GOAL),
                        new Contest.Entry(
                                "the sample's " + Phrases.count(runs.size(), "fit") + " alone",
                                () -> Arrays.setAll(ours, i -> new Fitter(model, runs.get(i)).fixedEffect()),
                                1,
                                GOAL)),
                theirs -> check(ours, theirs),
                "For power, TMB is timed on a sample: one run of each population in each scenario, less those that"
                        + " collapse. Both sides fit those same series, and those answers are compared. ForageWatch's"
                        + " time for the whole includes simulating the runs, and TMB's does not.");
    }

    private static String check(Fit[] ours, List<Row> theirs) {
        BenchmarkException.require(theirs.size() == ours.length, "TMB fitted another number of runs");
        FitAgreement agreement = new FitAgreement("TMB");
        for (int i = 0; i < ours.length; i++) {
            agreement.add(
                    "simulated series " + i,
                    Optimum.of(ours[i]),
                    Optimum.of(theirs.get(i)),
                    FitAgreement.Tolerance.ONE_POPULATION);
        }
        return agreement.verdict();
    }
}
