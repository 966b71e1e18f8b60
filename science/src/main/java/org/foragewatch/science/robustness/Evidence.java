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
import org.foragewatch.science.description.Column;
import org.foragewatch.science.description.Column.As;
import org.foragewatch.science.linking.Predator;
import org.foragewatch.science.production.AboveCapacity;
import org.foragewatch.science.production.Covariate;
import org.foragewatch.science.production.Fit;
import org.foragewatch.science.production.Influence;
import org.foragewatch.science.support.FalseDiscovery;
import org.foragewatch.science.support.FalseVerdicts;
import org.foragewatch.science.support.Phrases;
import org.foragewatch.science.support.Verdict;

/** Turns the populations' checks into the finding. */
final class Evidence {

    private final RobustnessSettings settings;
    private final List<Predator> predators;
    private final List<Row> rows = new ArrayList<>();
    private final List<LagRow> lags = new ArrayList<>();
    private final List<PeelRow> peels = new ArrayList<>();

    record Row(
            @Column(title = "Predator", about = "The id of the predator population.", as = As.STOCK)
            String stock,

            @Column(title = "Name", about = "The predator's common name, else its name, else its id.")
            String name,

            @Column(
                    title = "Effect θ",
                    about =
                            "One standard deviation more of the covariate multiplies production by exp(theta), which above capacity is a loss; -5 or 5 is the bound of the search and no estimate.",
                    as = As.THETA)
            double theta,

            @Column(
                    title = "95% interval from",
                    about =
                            "The lower end of theta's profile-likelihood interval; -5 means that the interval is open below.",
                    as = As.THETA)
            double thetaLow,

            @Column(
                    title = "95% interval to",
                    about =
                            "The upper end of theta's profile-likelihood interval; 5 means that the interval is open above.",
                    as = As.THETA)
            double thetaHigh,

            @Column(
                    title = "Verdict",
                    about =
                            "Positive or negative if the interval excludes 0, small if it lies within smallest_effect of 0, and otherwise inconclusive.")
            Verdict verdict,

            @Column(
                    title = "p-value",
                    about = "The likelihood-ratio test of theta against 0, which treats years as independent.",
                    as = As.PROBABILITY)
            @JsonProperty("p_value")
            double pValue,

            @Column(
                    title = "Adjusted p-value",
                    about = "The p-value after the Benjamini-Hochberg adjustment over all populations.",
                    as = As.PROBABILITY)
            @JsonProperty("q_value")
            double qValue,

            @Column(
                    title = "Shift test p-value",
                    about =
                            "The share of the covariate's rotations in time, the true one included, that fit at least as well; never below 1 over the years.",
                    as = As.PROBABILITY)
            @JsonProperty("shift_p_value")
            double shiftPValue,

            @Column(
                    title = "Autocorrelation of residuals",
                    about =
                            "The correlation of residuals in consecutive years; where it is high, the interval and p_value are too confident.")
            double residualAutocorrelation,

            @Column(
                    title = "Standard error of θ",
                    about =
                            "The standard error of theta, from the curvature of the likelihood; blank if theta is unidentifiable.")
            double thetaSe,

            @Column(
                    title = "Significance",
                    about =
                            "Positive or negative if theta is over 1.96 standard errors from 0, else none; unidentifiable if theta is on its bound, r is under 1e-6 or the likelihood is flat.")
            Influence influence,

            @Column(title = "Years", about = "The number of years fitted.")
            int years,

            @Column(
                    title = "Forage fish in the diet",
                    about =
                            "The sum of the shares of all taxa in its diet rows, which can pass 1 as they are separate estimates; blank with no diet.",
                    as = As.PERCENT)
            double forageShare,

            @Column(
                    title = "Years above capacity",
                    about =
                            "The share of its years above the fitted capacity, where production is negative and a positive theta means a faster decline.",
                    as = As.PERCENT)
            double aboveCapacity) {}

    record LagRow(
            @Column(title = "Predator", about = "The id of the predator population.", as = As.STOCK)
            String stock,

            @Column(title = "Name", about = "The predator's common name, else its name, else its id.")
            String name,

            @Column(
                    title = "Lag",
                    unit = "years",
                    about = "How much earlier the prey is taken; all three lags are fitted to the same years.")
            int lag,

            @Column(
                    title = "Effect θ",
                    about =
                            "The refitted effect of the covariate; blank if under five years, no stock or a constant covariate are left.",
                    as = As.THETA)
            double theta,

            @Column(
                    title = "Standard error of θ",
                    about =
                            "The standard error of theta, from the curvature of the likelihood; blank if theta is unidentifiable.")
            double thetaSe,

            @Column(
                    title = "Significance",
                    about =
                            "Positive or negative if theta is over 1.96 standard errors from 0, else none; unidentifiable if theta is on its bound, r is under 1e-6 or the likelihood is flat.")
            Influence influence,

            @Column(title = "Years", about = "The number of years in this refit.")
            int years) {}

    record PeelRow(
            @Column(title = "Predator", about = "The id of the predator population.", as = As.STOCK)
            String stock,

            @Column(title = "Name", about = "The predator's common name, else its name, else its id.")
            String name,

            @Column(
                    title = "Years dropped",
                    about = "How many of the last years are left out; the scaling and z-scores are kept.")
            int peel,

            @Column(
                    title = "Effect θ",
                    about =
                            "The refitted effect of the covariate; blank if under five years, no stock or a constant covariate are left.",
                    as = As.THETA)
            double theta,

            @Column(
                    title = "Standard error of θ",
                    about =
                            "The standard error of theta, from the curvature of the likelihood; blank if theta is unidentifiable.")
            double thetaSe,

            @Column(
                    title = "Significance",
                    about =
                            "Positive or negative if theta is over 1.96 standard errors from 0, else none; unidentifiable if theta is on its bound, r is under 1e-6 or the likelihood is flat.")
            Influence influence,

            @Column(title = "Years", about = "The number of years in this refit.")
            int years) {}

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
                Verdict.of(checks.interval().low(), checks.interval().high(), settings.smallestEffect()),
                checks.pValue(),
                qValue,
                checks.shiftPValue(),
                checks.residualAutocorrelation(),
                checks.fit().thetaSe(),
                checks.fit().influence(),
                population.sample().orElseThrow().years().length,
                population.forageShare(),
                population.sample().orElseThrow().shareAbove(checks.fit().capacity())));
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
                "In the model of Free et al. (2021), which %s, 95%% intervals make the effect of %s positive in %,d of %s, negative in %,d, too small to matter in %,d and inconclusive in %,d.",
                FalseVerdicts.ROBUSTNESS.clause(),
                settings.covariate().words(),
                count(Verdict.POSITIVE),
                Phrases.count(rows.size(), "predator population"),
                count(Verdict.NEGATIVE),
                count(Verdict.SMALL),
                count(Verdict.INCONCLUSIVE));
    }

    private long count(Verdict verdict) {
        return rows.stream().filter(row -> row.verdict() == verdict).count();
    }

    private List<String> notes(List<String> leftOut, boolean hasDietLine) {
        List<String> notes = new ArrayList<>(
                List.of(
                        "The fits are correlations. Inconclusive means that the data allow both no effect and one that matters; it is no evidence that there is none.",
                        FalseVerdicts.ROBUSTNESS.note(),
                        AboveCapacity.note(rows.stream()
                                .filter(row -> row.verdict() == Verdict.POSITIVE || row.verdict() == Verdict.NEGATIVE)
                                .filter(row -> AboveCapacity.often(row.aboveCapacity()))
                                .map(Row::stock)),
                        "Intervals, p_value and q_value treat years as independent and equally noisy, so they are too confident: even a low q_value is common with unrelated prey. The shift test keeps the runs of good and bad years, but it cannot fall below 1 over the number of years.",
                        "An interval that ends at -5 or 5 is open on that side, and a theta of -5 or 5 is the bound of the search, not an estimate. An unidentifiable theta has no standard error."));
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
