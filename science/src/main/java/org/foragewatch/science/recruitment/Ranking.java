package org.foragewatch.science.recruitment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.foragewatch.science.recruitment.Rows.Model;
import org.foragewatch.science.support.Numerics;
import org.foragewatch.science.support.Selection;

/** One stock's four models, ranked by AIC. A stock that cannot be fitted has only its summary. */
record Ranking(Rows.Summary summary, List<Rows.Fit> models, List<Rows.Regime> regimes) {

    private static final double AIC_TIE = 1e-6;

    /** Within this much AIC of the winner, a model is about as well supported. */
    private static final double CLOSE = 2;

    static Ranking of(SpawningStock source, boolean linkedAsPrey, RecruitmentSettings settings) {
        String id = source.stock().id();
        String name = Selection.name(source.stock());
        YearClasses classes = source.yearClasses(settings.recruitLag());
        YearClasses.Status status = classes.status(settings.minYears());
        int[] years = classes.years();
        int n = years.length;
        Integer first = n == 0 ? null : years[0];
        Integer last = n == 0 ? null : years[n - 1];
        if (status != YearClasses.Status.OK) {
            return new Ranking(
                    new Rows.Summary(id, status, n, first, last, Double.NaN, null, null, name, linkedAsPrey),
                    List.of(),
                    List.of());
        }
        double[] y = classes.logRecruits();
        List<Segmentation.Regime> found = Segmentation.of(y, settings.minSegment(), settings.penalty());
        List<Rows.Regime> regimes = new ArrayList<>();
        for (Segmentation.Regime regime : found) {
            regimes.add(new Rows.Regime(
                    id,
                    regimes.size() + 1,
                    years[regime.from()],
                    years[regime.to() - 1],
                    regime.spread().mean(),
                    regime.spread().deviation()));
        }
        List<Rows.Fit> models = compare(id, classes, found, settings.countBreakpoints());
        Model winner = Numerics.firstLeast(models, Rows.Fit::aic, AIC_TIE).model();
        double autocorrelation =
                new PearsonsCorrelation().correlation(Arrays.copyOf(y, n - 1), Arrays.copyOfRange(y, 1, n));
        return new Ranking(
                new Rows.Summary(id, status, n, first, last, autocorrelation, found.size(), winner, name, linkedAsPrey),
                models,
                regimes);
    }

    private static List<Rows.Fit> compare(
            String stock, YearClasses classes, List<Segmentation.Regime> regimes, boolean countBreakpoints) {
        double deviance = regimes.stream()
                .mapToDouble(regime -> regime.spread().deviance())
                .sum();
        int parameters = countBreakpoints ? 3 * regimes.size() - 1 : 2 * regimes.size();
        List<Candidate> candidates = List.of(
                new Candidate(Model.RANDOM, 2, Curve.fitRandom(classes)),
                new Candidate(Model.BEVERTON_HOLT, 3, Curve.fitBevertonHolt(classes)),
                new Candidate(Model.HOCKEY_STICK, 3, Curve.fitHockeyStick(classes)),
                new Candidate(Model.REGIME_SHIFT, parameters, new Curve(Double.NaN, Double.NaN, Double.NaN, deviance)));
        double lowest = candidates.stream().mapToDouble(Candidate::aic).min().orElseThrow();
        return candidates.stream()
                .map(candidate -> candidate.row(stock, lowest))
                .toList();
    }

    /** Whether another explanation than the winner's is about as well supported. */
    boolean contested() {
        return models.stream()
                        .filter(fit -> fit.deltaAic() < CLOSE)
                        .map(fit -> explanation(fit.model()))
                        .distinct()
                        .count()
                > 1;
    }

    boolean wonBy(Explanation explanation) {
        return summary.winner() != null && explanation(summary.winner()) == explanation;
    }

    private Explanation explanation(Model model) {
        return switch (model) {
            case RANDOM -> Explanation.CHANCE;
            case BEVERTON_HOLT, HOCKEY_STICK -> Explanation.SPAWNERS;
            // A single regime is the random model by another name.
            case REGIME_SHIFT -> regimes.size() > 1 ? Explanation.REGIMES : Explanation.CHANCE;
        };
    }

    enum Explanation {
        CHANCE,
        SPAWNERS,
        REGIMES
    }

    private record Candidate(Model model, int parameters, Curve curve) {

        double aic() {
            return curve.deviance() + 2 * parameters;
        }

        Rows.Fit row(String stock, double lowestAic) {
            return new Rows.Fit(
                    stock,
                    model,
                    parameters,
                    curve.deviance(),
                    aic(),
                    aic() - lowestAic,
                    curve.level(),
                    curve.shape(),
                    curve.sigma());
        }
    }
}
