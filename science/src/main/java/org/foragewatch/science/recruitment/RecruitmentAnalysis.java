package org.foragewatch.science.recruitment;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Conclusion;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.science.analysis.NotApplicableException;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.analysis.Table;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.description.Description;
import org.foragewatch.science.recruitment.Ranking.Explanation;
import org.foragewatch.science.support.Phrases;
import org.foragewatch.science.support.Progress;

/** Whether spawners, regimes or chance best explain each stock's recruitment, after Hilborn et al. (2017). */
public final class RecruitmentAnalysis implements Analysis<RecruitmentSettings, RecruitmentAnalysis.Inputs> {

    private static final double SECONDS_PER_YEAR = 5e-5;
    private static final double SECONDS_PER_YEAR_SQUARED = 2e-7;

    @Override
    public About about() {
        return new About(
                "recruitment",
                "Recruitment",
                "Do spawners or environmental regimes drive recruitment?",
                "doi:10.1016/j.fishres.2017.01.008",
                2);
    }

    @Override
    public Description description() {
        return RecruitmentDescription.DESCRIPTION;
    }

    @Override
    public Class<RecruitmentSettings> settingsType() {
        return RecruitmentSettings.class;
    }

    @Override
    public Inputs select(Dataset data, List<Link> links, RecruitmentSettings settings) {
        Predicate<String> excluded = data.among(settings.exclude());
        List<SpawningStock> stocks = data.stocks().stream()
                .filter(stock -> !excluded.test(stock.id())
                        && data.series(stock.id(), Metric.RECRUITS).isPresent())
                .map(stock -> SpawningStock.select(data, stock, settings.spawnerMetric(), settings.throughYear()))
                .toList();
        if (stocks.isEmpty()) {
            throw new NotApplicableException(
                    "Upload a recruits series, with ssb or biomass, for a stock that is not in the setting exclude.");
        }
        Set<String> prey = links.stream().map(Link::prey).collect(Collectors.toSet());
        return new Inputs(
                stocks,
                stocks.stream()
                        .map(each -> each.stock().id())
                        .filter(prey::contains)
                        .toList());
    }

    @Override
    public double work(Inputs inputs, RecruitmentSettings settings) {
        return inputs.stocks().stream()
                .mapToDouble(RecruitmentAnalysis::seconds)
                .sum();
    }

    @Override
    public List<String> workSettings() {
        return List.of("exclude", "through_year");
    }

    @Override
    public Result run(Inputs inputs, RecruitmentSettings settings, Execution execution) {
        Progress progress = new Progress(execution, work(inputs, settings));
        List<Ranking> rankings = execution.map(inputs.stocks(), stock -> {
            progress.advance(seconds(stock));
            boolean isPrey = inputs.linkedAsPrey().contains(stock.stock().id());
            return execution.remember(
                    "recruitment", Fingerprint.of(stock, isPrey, settings), () -> Ranking.of(stock, isPrey, settings));
        });
        return new Result(
                headline(rankings, settings),
                List.of(
                        new Table<>(
                                "summary",
                                Rows.Summary.class,
                                rankings.stream().map(Ranking::summary).toList()),
                        new Table<>(
                                "models",
                                Rows.Fit.class,
                                rankings.stream()
                                        .flatMap(each -> each.models().stream())
                                        .toList()),
                        new Table<>(
                                "regimes",
                                Rows.Regime.class,
                                rankings.stream()
                                        .flatMap(each -> each.regimes().stream())
                                        .toList())),
                notes(inputs.stocks(), rankings),
                IntStream.range(0, rankings.size())
                        .boxed()
                        .flatMap(i -> conclusions(inputs.stocks().get(i), rankings.get(i)))
                        .toList());
    }

    private static double seconds(SpawningStock stock) {
        int years = stock.recruits().map(Series::size).orElse(0);
        return years * (SECONDS_PER_YEAR + years * SECONDS_PER_YEAR_SQUARED);
    }

    private static String headline(List<Ranking> rankings, RecruitmentSettings settings) {
        long fitted = count(rankings, ranking -> !ranking.models().isEmpty());
        if (fitted == 0) {
            return "No stock has an unbroken run of %s of changing recruits and spawners, so none could be fitted."
                    .formatted(Phrases.count(settings.minYears(), "year"));
        }
        return ("Among the models of Hilborn et al. (2017), recruitment is best explained by shifts of regime in %s of %s, by spawners in %s and by chance in %s;"
                        + " another explanation fits about as well in %s%s.")
                .formatted(
                        count(rankings, ranking -> ranking.wonBy(Explanation.REGIMES)),
                        Phrases.count(fitted, "stock"),
                        count(rankings, ranking -> ranking.wonBy(Explanation.SPAWNERS)),
                        count(rankings, ranking -> ranking.wonBy(Explanation.CHANCE)),
                        count(rankings, Ranking::contested),
                        amongPrey(rankings, fitted));
    }

    /** Predators have recruits too, so the count of all stocks says little about forage fish. */
    private static String amongPrey(List<Ranking> rankings, long fitted) {
        List<Ranking> prey = rankings.stream()
                .filter(ranking ->
                        !ranking.models().isEmpty() && ranking.summary().linkedAsPrey())
                .toList();
        if (prey.isEmpty() || prey.size() == fitted) {
            return "";
        }
        return "; of the %s linked as prey, regimes win in %s and spawners in %s"
                .formatted(
                        prey.size(),
                        count(prey, ranking -> ranking.wonBy(Explanation.REGIMES)),
                        count(prey, ranking -> ranking.wonBy(Explanation.SPAWNERS)));
    }

    private static long count(List<Ranking> rankings, Predicate<Ranking> test) {
        return rankings.stream().filter(test).count();
    }

    private static List<String> notes(List<SpawningStock> stocks, List<Ranking> rankings) {
        List<String> notes = new ArrayList<>(List.of(
                "The ranking shows which model describes the series best, not what causes recruitment: spawners also follow"
                        + " regimes, and both series usually come from one assessment model.",
                "Every stock with recruits is fitted, forage fish or not; linked_as_prey marks those that a predator is linked to.",
                "The regime model is favoured by a short min_segment, and by not counting its breaks as parameters."));
        notes.addAll(Phrases.noteOn(
                "Not fitted, for the reason given",
                rankings.stream()
                        .map(Ranking::summary)
                        .filter(row -> row.status() != YearClasses.Status.OK)
                        .map(row -> row.stock() + " (" + Phrases.label(row.status()) + ")")));
        notes.addAll(Phrases.noteOn(
                "Upload the series that spawner_metric names, or else ssb or biomass, for",
                stocks.stream()
                        .filter(each -> each.spawners().isEmpty())
                        .map(each -> each.stock().label())));
        return notes;
    }

    private static Stream<Conclusion> conclusions(SpawningStock source, Ranking ranking) {
        Rows.Model winner = ranking.summary().winner();
        if (winner == null) {
            return Stream.empty();
        }
        Stock stock = source.stock();
        return Stream.of(
                Conclusion.population(stock, source.series()),
                Conclusion.outcome(
                        "winner",
                        stock.id(),
                        "the best model of recruitment for " + stock.label(),
                        Phrases.label(winner),
                        source.series()),
                Conclusion.outcome(
                                "regimes",
                                stock.id(),
                                "the number of recruitment regimes of " + stock.label(),
                                "",
                                source.series())
                        .withEstimate(ranking.regimes().size(), 0.5));
    }

    /**
     * The stocks that have recruits, in order of id.
     *
     * @param linkedAsPrey the ids of those that are the prey of a link
     */
    public record Inputs(List<SpawningStock> stocks, List<String> linkedAsPrey) {

        public Inputs(List<SpawningStock> stocks) {
            this(stocks, List.of());
        }
    }
}
