package org.foragewatch.benchmarks;

import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.foragewatch.benchmarks.FitAgreement.Tolerance;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.linking.Population;
import org.foragewatch.science.production.Covariate;
import org.foragewatch.science.production.ProductionAnalysis;
import org.foragewatch.science.production.Sample;
import org.foragewatch.science.support.Phrases;

/** The ten production models, against TMB. */
final class ProductionContest {

    private static final double GOAL = 100;

    private ProductionContest() {}

    static Contest withTmb(Workload workload) {
        Job<ProductionAnalysis.Settings, ?> job = Job.of(
                        new ProductionAnalysis(), workload, Json.object().put("conventions", "standard"))
                .preselected();
        List<Population> populations = workload.populations();
        SeriesTable series = new SeriesTable();
        for (int i = 0; i < populations.size(); i++) {
            int number = i;
            series.add("none", number, Sample.of(populations.get(i)));
            for (Covariate covariate : Covariate.values()) {
                Sample.of(
                                populations.get(i),
                                covariate,
                                job.settings().linking().minYears())
                        .ifPresent(sample -> series.add(covariate.label(), number, sample));
            }
        }
        Map<String, List<Row>> ours = byModel(Row.of(job.run(), "populations"));
        String work =
                Phrases.count(ours.size(), "production model") + ", " + Phrases.count(populations.size(), "population");
        return new Contest(
                "TMB, nlminb",
                List.of(
                        "Rscript",
                        "production.R",
                        String.valueOf(workload.baseModel().shape())),
                Map.of(SeriesTable.FILE, series.csv()),
                List.of(new Contest.Entry(work, job::run, 1, GOAL)),
                theirs -> check(ours, byModel(theirs)),
                "TMB fits base and fixed-effects models one population at a time, from one start. Each of those"
                        + " counts as a fit, and so does a whole random-effects model.");
    }

    private static Map<String, List<Row>> byModel(List<Row> rows) {
        return rows.stream().collect(groupingBy(row -> row.text("model"), TreeMap::new, Collectors.toList()));
    }

    private static String check(Map<String, List<Row>> ourModels, Map<String, List<Row>> theirModels) {
        FitAgreement agreement = new FitAgreement("TMB");
        ourModels.forEach((model, ours) -> {
            List<Row> theirs = theirModels.getOrDefault(model, List.of());
            BenchmarkException.require(theirs.size() == ours.size(), "TMB fitted other populations in " + model);
            if (model.endsWith("-random")) {
                double nll = ours.stream().mapToDouble(row -> row.number("nll")).sum();
                agreement.add(
                        model,
                        Optimum.of(nll, ours),
                        Optimum.of(theirs.get(0).number("nll"), theirs),
                        Tolerance.RANDOM_EFFECTS);
                return;
            }
            for (int i = 0; i < ours.size(); i++) {
                agreement.add(
                        model + " for " + ours.get(i).text("stock"),
                        Optimum.of(ours.get(i)),
                        Optimum.of(theirs.get(i)),
                        Tolerance.ONE_POPULATION);
            }
        });
        return agreement.verdict();
    }
}
