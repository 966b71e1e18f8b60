package org.foragewatch.science.pairs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Conclusion;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.analysis.Table;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.data.SeriesId;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.description.Description;
import org.foragewatch.science.support.FalseVerdicts;
import org.foragewatch.science.support.Phrases;
import org.foragewatch.science.support.Selection;

/** One straight line per link: a predator's growth against one prey's size, after Hilborn et al. (2017). */
public final class PairsAnalysis implements Analysis<PairsSettings, PairsAnalysis.Inputs> {

    private static final double NOTABLE_CORRELATION = 0.1;
    private static final double NOTABLE_TREND = 0.01;

    @Override
    public About about() {
        return new About(
                "pairs",
                "Predator-prey pairs",
                "Does a predator grow faster when one of its prey is abundant?",
                "doi:10.1016/j.fishres.2017.01.008",
                2);
    }

    @Override
    public Description description() {
        return PairsDescription.DESCRIPTION;
    }

    @Override
    public Class<PairsSettings> settingsType() {
        return PairsSettings.class;
    }

    @Override
    public Inputs select(Dataset data, List<Link> links, PairsSettings settings) {
        var preyByPredator = Selection.preyByPredator(links, data.among(settings.exclude()));
        Selection.requireSizedPair(data, preyByPredator);
        preyByPredator.keySet().removeIf(data::onlyBreeds);
        return new Inputs(preyByPredator.entrySet().stream()
                .map(entry -> Predator.select(data, entry.getKey(), entry.getValue(), settings.throughYear()))
                .toList());
    }

    @Override
    public Result run(Inputs inputs, PairsSettings settings, Execution execution) {
        List<Fit> fits = execution.map(inputs.predators(), predator -> fit(predator, settings));
        List<Rows.Regression> regressions =
                fits.stream().flatMap(fit -> fit.regressions().stream()).toList();
        List<Rows.Summary> summary = summarise(regressions);
        return new Result(
                headline(summary.get(0), count(regressions, Line.Status.UNITS_DIFFER), settings),
                List.of(
                        new Table<>("regressions", Rows.Regression.class, regressions),
                        new Table<>("summary", Rows.Summary.class, summary),
                        new Table<>(
                                "trends",
                                Rows.Trend.class,
                                fits.stream().map(Fit::trend).toList())),
                notes(inputs.predators(), regressions, settings),
                fits.stream().flatMap(fit -> fit.conclusions().stream()).toList());
    }

    private static Fit fit(Predator predator, PairsSettings settings) {
        Stock stock = predator.stock();
        List<Line> lines = new ArrayList<>();
        List<Rows.Regression> rows = new ArrayList<>();
        List<Conclusion> conclusions = new ArrayList<>();
        for (Predator.Prey prey : predator.prey()) {
            Line line = predator.regressOn(prey, settings);
            lines.add(line);
            rows.add(Rows.Regression.of(predator, prey.stock(), line));
            List<SeriesId> series = Selection.ids(predator.size(), predator.catches(), prey.size());
            String label = "the growth of %s against the size of %s"
                    .formatted(stock.label(), prey.stock().label());
            conclusions.add(Conclusion.link(stock, prey.stock(), "", series));
            conclusions.add(Conclusion.outcome("regression", stock.id(), label, line.verdict(), series)
                    .withPrey(prey.stock().id())
                    .withEstimate(line.correlation(), NOTABLE_CORRELATION));
        }
        // The prey's years set the span of the trend, so it rests on them too.
        List<SeriesId> series = Selection.union(conclusions, Conclusion::series);
        Line trend = predator.trend(lines, settings);
        if (lines.stream().anyMatch(line -> line.status() == Line.Status.OK)) {
            conclusions.add(Conclusion.population(stock, series));
        }
        conclusions.add(
                Conclusion.outcome("trend", stock.id(), "the trend of " + stock.label(), trend.verdict(), series)
                        .withEstimate(trend.slope(), NOTABLE_TREND));
        return new Fit(rows, Rows.Trend.of(stock, trend), conclusions);
    }

    private static List<Rows.Summary> summarise(List<Rows.Regression> regressions) {
        List<Rows.Summary> summary = new ArrayList<>(List.of(Rows.Summary.of("all", regressions)));
        regressions.stream()
                .filter(row -> !row.group().isEmpty() && !row.group().equals("all"))
                .collect(Collectors.groupingBy(Rows.Regression::group, TreeMap::new, Collectors.toList()))
                .forEach((group, rows) -> summary.add(Rows.Summary.of(group, rows)));
        return summary;
    }

    private static long count(List<Rows.Regression> regressions, Line.Status status) {
        return regressions.stream().filter(row -> row.status() == status).count();
    }

    private static String headline(Rows.Summary all, long refused, PairsSettings settings) {
        if (all.fitted() == 0 && refused > 0) {
            return "No pair could be tested: in %s of %s the predator's catch cannot be added to its size."
                    .formatted(refused, Phrases.count(all.pairs(), "pair"));
        }
        if (all.fitted() == 0) {
            return "No predator and its prey share %s of changing values, so no pair could be tested."
                    .formatted(Phrases.count(settings.minYears(), "year"));
        }
        return ("By the regression of Hilborn et al. (2017), which %s, predator growth was significantly higher with more prey"
                        + " in %s of %s and lower in %s; a strong positive correlation cannot be ruled out in %s.")
                .formatted(
                        FalseVerdicts.PAIRS.clause(),
                        all.significantPositive(),
                        Phrases.count(all.fitted(), "pair"),
                        all.significantNegative(),
                        all.upperAboveHalf());
    }

    private static List<String> notes(
            List<Predator> predators, List<Rows.Regression> regressions, PairsSettings settings) {
        List<String> notes = new ArrayList<>(List.of(
                "These are correlations. The p-values are corrected neither for the number of pairs nor for autocorrelation.",
                FalseVerdicts.PAIRS.note(),
                "Catch counts towards growth. A predator with no catch series is taken as unfished."));
        long unfitted = count(regressions, Line.Status.TOO_FEW_YEARS) + count(regressions, Line.Status.CONSTANT);
        if (unfitted > 0) {
            notes.add(
                    "Statistics are blank for %s with fewer than %s shared years, or with a variable that never changes."
                            .formatted(Phrases.count(unfitted, "pair"), settings.minYears()));
        }
        Map<String, List<String>> refused = new TreeMap<>();
        predators.forEach(predator -> predator.refusal()
                .ifPresent(reason -> refused.computeIfAbsent(reason, any -> new ArrayList<>())
                        .add(predator.stock().label())));
        refused.forEach((reason, stocks) -> notes.add("Left out: %s. %s".formatted(Phrases.some(stocks), reason)));
        if (settings.response() == PairsSettings.Response.PER_CAPITA) {
            notes.addAll(Phrases.noteOn(
                    "A negative index reverses the sign of growth per capita; try the response surplus_production for",
                    predators.stream()
                            .filter(Predator::hasNegativeSize)
                            .map(predator -> predator.stock().label())));
        }
        return notes;
    }

    /** The linked predators, in order of id. */
    public record Inputs(List<Predator> predators) {}

    private record Fit(List<Rows.Regression> regressions, Rows.Trend trend, List<Conclusion> conclusions) {}
}
