package org.foragewatch.science.power;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foragewatch.science.analysis.Conclusion;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.analysis.Table;
import org.foragewatch.science.data.SeriesId;
import org.foragewatch.science.description.Column;
import org.foragewatch.science.description.Column.As;
import org.foragewatch.science.power.PowerSettings.Design;
import org.foragewatch.science.production.Covariate;
import org.foragewatch.science.support.FalseVerdicts;
import org.foragewatch.science.support.Phrases;

/** Turns the populations' tallies into the finding. */
final class PowerGrid {

    private static final double NOTABLE_POWER = 0.05;

    private final List<Scenario> scenarios;
    private final List<Experiment.Outcome> outcomes;
    private final List<ScenarioRow> totals = new ArrayList<>();
    private final List<Bin> histogram = new ArrayList<>();

    record ScenarioRow(
            @Column(
                    title = "Design",
                    about =
                            "How noise enters: published multiplies production by it, and calibrated adds each population's fitted noise.")
            Design design,

            @Column(title = "True effect θ", about = "The effect of prey that was planted in the simulated data.")
            double theta,

            @Column(
                    title = "Noise σ",
                    about =
                            "The standard deviation of the published design's noise, on the log scale; blank in the calibrated design.")
            double sigma,

            @Column(title = "Runs", about = "The number of simulated series.")
            long runs,

            @Column(
                    title = "Collapsed",
                    about = "The runs whose size reached zero or overflowed, which are not fitted.")
            long collapsed,

            @Column(title = "Unidentifiable", about = "The runs whose refitted theta has no standard error.")
            long unidentifiable,

            @Column(
                    title = "Significantly positive",
                    about = "The runs whose refitted theta is over 1.96 standard errors above 0.")
            long positive,

            @Column(
                    title = "Significantly negative",
                    about = "The runs whose refitted theta is over 1.96 standard errors below 0.")
            long negative,

            @Column(
                    title = "Power",
                    about =
                            "The share of positive runs among those that neither collapsed nor were unidentifiable, so at theta 0 the rate of false positives; blank if none is left.",
                    as = As.PERCENT)
            double power,

            @Column(
                    title = "Standard error of power",
                    about = "The binomial standard error of power; blank where that is.",
                    as = As.POINTS)
            double powerSe,

            @Column(
                    title = "Mean estimate of θ",
                    about = "The mean refitted theta of the runs that power counts; blank if there is none.")
            double meanTheta) {

        static ScenarioRow of(Scenario scenario, Tally tally) {
            return new ScenarioRow(
                    scenario.design(),
                    scenario.theta(),
                    scenario.sigma(),
                    tally.runs(),
                    tally.collapsed(),
                    tally.unidentifiable(),
                    tally.positive(),
                    tally.negative(),
                    tally.power(),
                    tally.powerSe(),
                    tally.meanTheta());
        }
    }

    record PopulationRow(
            @Column(title = "Predator", about = "The id of the predator population.", as = As.STOCK)
            String stock,

            @Column(title = "Name", about = "The predator's common name, else its name, else its id.")
            String name,

            @JsonUnwrapped ScenarioRow share) {}

    record Bin(
            @Column(
                    title = "Design",
                    about =
                            "How noise enters: published multiplies production by it, and calibrated adds each population's fitted noise.")
            Design design,

            @Column(title = "True effect θ", about = "The effect of prey that was planted in the simulated data.")
            double theta,

            @Column(
                    title = "Noise σ",
                    about =
                            "The standard deviation of the published design's noise, on the log scale; blank in the calibrated design.")
            double sigma,

            @Column(title = "Estimate from", about = "The lower edge of a bin of refitted theta, 0.05 wide.")
            double binLow,

            @Column(title = "Estimate to", about = "The upper edge of the bin, which it excludes.")
            double binHigh,

            @Column(
                    title = "Runs",
                    about = "The identifiable runs, over all populations, whose estimate lies in the bin.")
            long count) {}

    PowerGrid(List<Scenario> scenarios, List<Experiment.Outcome> outcomes) {
        this.scenarios = scenarios;
        this.outcomes = outcomes;
        for (int i = 0; i < scenarios.size(); i++) {
            Tally.Counter counter = new Tally.Counter();
            for (Experiment.Outcome outcome : outcomes) {
                counter.add(outcome.tallies().get(i));
            }
            addTotal(scenarios.get(i), counter.tally());
        }
    }

    private void addTotal(Scenario scenario, Tally total) {
        totals.add(ScenarioRow.of(scenario, total));
        for (int i = 0; i < total.bins().length; i++) {
            int bin = total.firstBin() + i;
            histogram.add(new Bin(
                    scenario.design(),
                    scenario.theta(),
                    scenario.sigma(),
                    Tally.edge(bin),
                    Tally.edge(bin + 1),
                    total.bins()[i]));
        }
    }

    Result result() {
        return new Result(
                headline(),
                List.of(
                        new Table<>("scenarios", ScenarioRow.class, totals),
                        new Table<>(
                                "populations",
                                PopulationRow.class,
                                outcomes.stream().flatMap(this::rows).toList()),
                        new Table<>(
                                "examples",
                                Experiment.Example.class,
                                outcomes.stream()
                                        .flatMap(outcome -> outcome.examples().stream())
                                        .toList()),
                        new Table<>("estimates", Bin.class, histogram)),
                List.of(
                        "The published design multiplies production by its noise, as the authors' code does, so the noise vanishes where production is near zero and its power is far higher than real data allow. The calibrated design adds the noise that each fit estimated.",
                        "Power is the share of significant positive estimates among the runs that neither collapsed nor were unidentifiable; it is blank where no such run is left. At theta = 0 it is the rate of false positives, nominally 2.5%.",
                        "Both designs assume that the model is right and that sizes and prey are measured without error, so real power is likely to be lower, and false positives more common.",
                        FalseVerdicts.PRODUCTION.note()),
                conclusions());
    }

    private Stream<PopulationRow> rows(Experiment.Outcome outcome) {
        String name = outcome.predator().name();
        return IntStream.range(0, scenarios.size())
                .mapToObj(i -> new PopulationRow(
                        outcome.predator().id(),
                        name,
                        ScenarioRow.of(scenarios.get(i), outcome.tallies().get(i))));
    }

    /** Speaks of the weakest positive effect that was simulated, in the calibrated design if that was run. */
    private String headline() {
        List<ScenarioRow> known =
                totals.stream().filter(row -> Double.isFinite(row.power())).toList();
        if (known.isEmpty()) {
            return "Power cannot be estimated: every simulated run collapsed or was unidentifiable.";
        }
        ScenarioRow shown = Collections.min(
                known,
                Comparator.comparing((ScenarioRow row) -> row.design() == Design.PUBLISHED)
                        .thenComparing(row -> row.theta() <= 0)
                        .thenComparingDouble(row -> Math.abs(row.theta()))
                        .thenComparingDouble(row -> -row.sigma()));
        String falseAlarms = known.stream()
                .filter(row -> row.design() == Design.CALIBRATED && row.theta() == 0 && shown.theta() != 0)
                .map(row -> ", and in %s when there is no effect".formatted(Phrases.percent(row.power())))
                .findFirst()
                .orElse("");
        return String.format(
                Locale.ROOT,
                "In the model of Free et al. (2021), %s, a true prey effect of theta = %s shows as a significant positive in %s of simulated runs (standard error %.1f points)%s; outside simulations, the model %s.",
                shown.design() == Design.CALIBRATED
                        ? "with data as noisy as these"
                        : "with the published design and sigma = " + shown.sigma(),
                shown.theta(),
                Phrases.percent(shown.power()),
                100 * shown.powerSe(),
                falseAlarms,
                FalseVerdicts.PRODUCTION.clause());
    }

    private List<Conclusion> conclusions() {
        List<SeriesId> series =
                Covariate.COMPOSITE_PREY.series(outcomes.stream().map(Experiment.Outcome::predator));
        return totals.stream()
                .filter(row -> row.design() == Design.CALIBRATED)
                .map(row -> Conclusion.outcome(
                                "calibrated-" + row.theta(),
                                "",
                                row.theta() == 0
                                        ? "the rate of false positives"
                                        : "the power to detect a prey effect of theta = " + row.theta(),
                                "",
                                series)
                        .withEstimate(row.power(), NOTABLE_POWER))
                .toList();
    }
}
