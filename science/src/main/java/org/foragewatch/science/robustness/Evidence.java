package org.foragewatch.science.robustness;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foragewatch.science.analysis.Conclusion;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.analysis.Table;
import org.foragewatch.science.linking.Predator;
import org.foragewatch.science.production.Covariate;
import org.foragewatch.science.production.Fit;
import org.foragewatch.science.production.Influence;
import org.foragewatch.science.support.Phrases;

/** Turns the populations' checks into the finding. */
final class Evidence {

    private static final double LEVEL = 0.05;

    private final RobustnessSettings settings;
    private final List<Predator> predators;
    private final List<Row> rows = new ArrayList<>();
    private final List<LagRow> lags = new ArrayList<>();
    private final List<PeelRow> peels = new ArrayList<>();

    record Row(
            String stock,
            String name,
            double theta,
            double thetaLow,
            double thetaHigh,
            Verdict verdict,
            @JsonProperty("p_value") double pValue,
            @JsonProperty("q_value") double qValue,
            @JsonProperty("shift_p_value") double shiftPValue,
            double residualAutocorrelation,
            double thetaSe,
            Influence influence,
            int years,
            double forageShare) {}

    record LagRow(String stock, String name, int lag, double theta, double thetaSe, Influence influence, int years) {}

    record PeelRow(String stock, String name, int peel, double theta, double thetaSe, Influence influence, int years) {}

    Evidence(List<Case> cases, List<Checks> checks, RobustnessSettings settings) {
        this.settings = settings;
        predators = cases.stream().map(Case::predator).toList();
        double[] qValues = FalseDiscovery.qValues(
                checks.stream().mapToDouble(Checks::pValue).toArray());
        for (int i = 0; i < cases.size(); i++) {
            add(cases.get(i), checks.get(i), qValues[i]);
        }
    }

    private void add(Case population, Checks checks, double qValue) {
        String stock = population.predator().id();
        String name = population.predator().name();
        rows.add(new Row(
                stock,
                name,
                checks.fit().theta(),
                checks.interval().low(),
                checks.interval().high(),
                Verdict.of(checks.interval(), settings.smallestEffect()),
                checks.pValue(),
                qValue,
                checks.shiftPValue(),
                checks.residualAutocorrelation(),
                checks.fit().thetaSe(),
                checks.fit().influence(),
                population.sample().orElseThrow().years().length,
                population.forageShare()));
        for (int lag = 0; lag < checks.lags().size(); lag++) {
            Checks.Refit refit = checks.lags().get(lag);
            lags.add(new LagRow(stock, name, lag, refit.theta(), refit.thetaSe(), refit.influence(), refit.years()));
        }
        for (int peel = 0; peel < checks.peels().size(); peel++) {
            Checks.Refit refit = checks.peels().get(peel);
            peels.add(new PeelRow(stock, name, peel, refit.theta(), refit.thetaSe(), refit.influence(), refit.years()));
        }
    }

    /** The finding, given the ids of the populations that lack the covariate. */
    Result result(List<String> leftOut) {
        Optional<DietRegression> diet = DietRegression.of(rows);
        return new Result(
                headline(),
                List.of(
                        new Table<>("evidence", Row.class, rows),
                        new Table<>("lags", LagRow.class, lags),
                        new Table<>("peels", PeelRow.class, peels),
                        new Table<>("diet", DietRegression.class, diet.stream().toList())),
                notes(leftOut, diet.isPresent()),
                IntStream.range(0, rows.size())
                        .boxed()
                        .flatMap(i -> conclusions(predators.get(i), rows.get(i)))
                        .toList());
    }

    private String headline() {
        return String.format(
                Locale.ROOT,
                "By 95%% intervals, the association of growth with %s is positive in %,d of %s, negative in %,d, too small to matter in %,d and inconclusive in %,d; after allowing for the number of tests, %,d can be told from chance.",
                settings.covariate().words(),
                count(Verdict.POSITIVE),
                Phrases.count(rows.size(), "predator population"),
                count(Verdict.NEGATIVE),
                count(Verdict.SMALL),
                count(Verdict.INCONCLUSIVE),
                rows.stream().filter(row -> row.qValue() < LEVEL).count());
    }

    private long count(Verdict verdict) {
        return rows.stream().filter(row -> row.verdict() == verdict).count();
    }

    private List<String> notes(List<String> leftOut, boolean hasDietLine) {
        List<String> notes = new ArrayList<>(
                List.of(
                        "The fits are correlations. Inconclusive means that the data allow both no effect and one that matters; it is no evidence that there is none.",
                        "Intervals, p_value and q_value treat years as independent. Where residual_autocorrelation is high they are too confident, and shift_p_value is the safer guide; it cannot fall below 1 over the number of years.",
                        "An interval that ends at -5 or 5 is open on that side. An unidentifiable theta has no standard error."));
        if (!leftOut.isEmpty()) {
            notes.add("Left out for want of an sst series that varies over %s years of the window: %s."
                    .formatted(settings.linking().minYears(), Phrases.some(leftOut)));
        }
        if (settings.covariate() == Covariate.SST) {
            notes.add("The lags table is empty, because SST is never lagged.");
        }
        if (lags.stream().anyMatch(row -> Double.isNaN(row.theta()))
                || peels.stream().anyMatch(row -> Double.isNaN(row.theta()))) {
            notes.add(
                    "A lag or peel has no theta where it leaves fewer than %s years, no stock, or a covariate that never varies."
                            .formatted(Checks.FEWEST_YEARS));
        }
        if (!hasDietLine) {
            notes.add(
                    "The diet table is empty: it needs three identifiable populations with diet rows, whose forage shares differ.");
        }
        return notes;
    }

    private Stream<Conclusion> conclusions(Predator predator, Row row) {
        Covariate covariate = settings.covariate();
        Conclusion verdict = Conclusion.outcome(
                        covariate.label(),
                        predator.id(),
                        covariate.effectOn(predator),
                        row.verdict().name().toLowerCase(Locale.ROOT),
                        covariate.series(predator))
                .withEstimate(
                        row.influence() == Influence.UNIDENTIFIABLE ? Double.NaN : row.theta(), Fit.NOTABLE_THETA);
        return Stream.concat(predator.conclusions().stream(), Stream.of(verdict));
    }
}
