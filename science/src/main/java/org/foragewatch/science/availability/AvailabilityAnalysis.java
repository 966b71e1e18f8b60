package org.foragewatch.science.availability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.AnalysisFailedException;
import org.foragewatch.science.analysis.Conclusion;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.science.analysis.NotApplicableException;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.analysis.Table;
import org.foragewatch.science.availability.Rows.SizeClass;
import org.foragewatch.science.data.AgeSchedule;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.LifeHistory;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.data.PreySize;
import org.foragewatch.science.data.SeriesId;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.description.Description;
import org.foragewatch.science.recruitment.SpawningStock;
import org.foragewatch.science.recruitment.YearClasses;
import org.foragewatch.science.support.Phrases;
import org.foragewatch.science.support.Progress;

/** How much prey of each size fishing removes, in an age-structured simulation after Hilborn et al. (2017). */
public final class AvailabilityAnalysis implements Analysis<AvailabilitySettings, AvailabilityAnalysis.Inputs> {

    private static final double NOTABLE_RATIO = 0.05;

    /** Finished rows are all held in memory. */
    private static final long MOST_ROWS = 1_000_000;

    @Override
    public About about() {
        return new About(
                "prey-availability",
                "Prey availability",
                "How much prey of edible size does fishing remove?",
                "doi:10.1016/j.fishres.2017.01.008",
                2);
    }

    @Override
    public Description description() {
        return AvailabilityDescription.DESCRIPTION;
    }

    @Override
    public Class<AvailabilitySettings> settingsType() {
        return AvailabilitySettings.class;
    }

    @Override
    public Inputs select(Dataset data, List<Link> links, AvailabilitySettings settings) {
        Predicate<String> excluded = data.among(settings.exclude());
        Map<String, List<AgeSchedule>> schedules = data.tables().ageSchedules().stream()
                .sorted(Comparator.comparingInt(AgeSchedule::age))
                .collect(Collectors.groupingBy(AgeSchedule::stock));
        Map<String, List<PreyStock.Eaten>> eaten = data.tables().preySizes().stream()
                .sorted(Comparator.comparing(PreySize::predatorName))
                .collect(Collectors.groupingBy(
                        PreySize::stock,
                        Collectors.mapping(
                                row -> new PreyStock.Eaten(row.predatorName(), row.minLengthCm(), row.maxLengthCm()),
                                Collectors.toList())));
        List<PreyStock> stocks = data.tables().lifeHistories().stream()
                .filter(life -> !excluded.test(life.stock()))
                .sorted(Comparator.comparing(LifeHistory::stock))
                .map(life -> new PreyStock(
                        SpawningStock.select(data, data.stock(life.stock()), null, settings.throughYear()),
                        life,
                        schedules.getOrDefault(life.stock(), List.of()),
                        eaten.getOrDefault(life.stock(), List.of())))
                .toList();
        if (stocks.isEmpty()) {
            throw new NotApplicableException("Upload the tables life-history and age-schedules, and a recruits series,"
                    + " for a prey stock that is not in the setting exclude.");
        }
        if (schedules.isEmpty()) {
            throw new NotApplicableException("Upload the table age-schedules for the stocks in life-history.");
        }
        if (stocks.stream().allMatch(stock -> stock.spawning().recruits().isEmpty())) {
            throw new NotApplicableException(
                    "Upload a recruits series, with ssb or biomass, for a stock in life-history.");
        }
        return new Inputs(stocks);
    }

    @Override
    public double work(Inputs inputs, AvailabilitySettings settings) {
        long runsPerScenario = 1
                + settings.fMultipliers().stream()
                        .filter(multiplier -> multiplier > 0)
                        .count();
        return Cycle.seconds(settings.years(), settings.maxAge())
                * runsPerScenario
                * 2
                * inputs.stocks().size();
    }

    @Override
    public List<String> workSettings() {
        return List.of("years", "f_multipliers", "max_age");
    }

    @Override
    public Result run(Inputs inputs, AvailabilitySettings settings, Execution execution) {
        inputs.stocks().forEach(stock -> stock.check(settings));
        long ranges = inputs.stocks().stream()
                .mapToLong(stock -> SizeClass.values().length + stock.eaten().size())
                .sum();
        if (2 * ranges * settings.fMultipliers().size() > MOST_ROWS) {
            throw new AnalysisFailedException("The tables would have more than " + MOST_ROWS
                    + " rows. Use fewer f_multipliers, or exclude some stocks.");
        }
        Progress progress = new Progress(execution, work(inputs, settings));
        List<StockSimulation> simulations = execution.map(
                inputs.stocks(),
                stock -> execution.remember(
                        "prey-availability",
                        Fingerprint.of(stock, settings),
                        () -> StockSimulation.of(stock, settings, progress)));
        List<Rows.Summary> summaries =
                simulations.stream().map(StockSimulation::summary).toList();
        List<Rows.Depletion> depletion = gather(simulations, StockSimulation::depletion);
        return new Result(
                headline(depletion, settings),
                List.of(
                        new Table<>("stocks", Rows.Summary.class, summaries),
                        new Table<>("depletion", Rows.Depletion.class, depletion),
                        new Table<>("predators", Rows.Predator.class, gather(simulations, StockSimulation::predators)),
                        new Table<>(
                                "selectivity",
                                Rows.Selectivity.class,
                                gather(simulations, StockSimulation::selectivity))),
                notes(simulations, summaries),
                IntStream.range(0, simulations.size())
                        .boxed()
                        .flatMap(i -> conclusions(inputs.stocks().get(i), simulations.get(i), settings).stream())
                        .toList());
    }

    private static <R> List<R> gather(List<StockSimulation> simulations, Function<StockSimulation, List<R>> table) {
        return simulations.stream().map(table).flatMap(List::stream).toList();
    }

    private static String headline(List<Rows.Depletion> depletion, AvailabilitySettings settings) {
        double multiplier = settings.headlineMultiplier();
        List<Rows.Depletion> rows = depletion.stream()
                .filter(row -> row.fMultiplier() == multiplier && Double.isFinite(row.ratio()))
                .toList();
        if (rows.isEmpty()) {
            return "No prey stock could be simulated: each needs an unbroken run of %s of changing recruits and spawners."
                    .formatted(Phrases.count(settings.minYears(), "year"));
        }
        Function<SizeClass, String> left = size -> Phrases.percentRange(rows.stream()
                .filter(row -> row.sizeClass() == size)
                .mapToDouble(Rows.Depletion::ratio)
                .summaryStatistics());
        return ("In the model of Hilborn et al. (2017) for %s, fishing at %s leaves %s of the unfished biomass of small fish and %s of large fish,"
                        + " depending on the stock and on whether recruitment follows spawners.")
                .formatted(
                        Phrases.count(
                                rows.stream()
                                        .map(Rows.Depletion::stock)
                                        .distinct()
                                        .count(),
                                "prey stock"),
                        multiplier == 1
                                ? "the reference rate"
                                : Phrases.number(multiplier) + " times the reference rate",
                        left.apply(SizeClass.SMALL),
                        left.apply(SizeClass.LARGE));
    }

    private static List<String> notes(List<StockSimulation> simulations, List<Rows.Summary> summaries) {
        List<String> notes = new ArrayList<>(List.of(
                "This is an illustration, not management advice: growth and natural mortality are fixed, the observed"
                        + " recruitments repeat, and the reference rate is not the stock's actual fishing mortality.",
                "The 5% and 95% ratios show swings between years, not the uncertainty of the median."));
        notes.addAll(Phrases.noteOn(
                "Not simulated, for the reason given",
                summaries.stream()
                        .filter(row -> row.status() != YearClasses.Status.OK)
                        .map(row -> row.stock() + " (" + Phrases.label(row.status()) + ")")));
        notes.addAll(Phrases.noteOn(
                "The curve gives no maximum sustainable yield, so the reference rate is natural mortality, for",
                summaries.stream()
                        .filter(row -> row.fSource() == Rows.FishingSource.NATURAL_MORTALITY)
                        .map(Rows.Summary::stock)));
        notes.addAll(Phrases.noteOn(
                "The beverton_holt scenario needs recruits in individuals, spawners in tonnes, and a curve that levels off"
                        + " and sustains the unfished stock. It is left out for",
                summaries.stream()
                        .filter(row -> row.curve() == StockRecruitment.Shape.UNUSABLE)
                        .map(Rows.Summary::stock)));
        notes.addAll(Phrases.noteOn(
                "Ratios are blank where even the unfished stock has no biomass in the range, for",
                simulations.stream()
                        .filter(each -> each.depletion().stream().anyMatch(row -> Double.isNaN(row.ratio()))
                                || each.predators().stream().anyMatch(row -> Double.isNaN(row.ratio())))
                        .map(each -> each.summary().stock())));
        return notes;
    }

    private static List<Conclusion> conclusions(
            PreyStock prey, StockSimulation simulation, AvailabilitySettings settings) {
        StockRecruitment.Shape curve = simulation.summary().curve();
        if (curve == null) {
            return List.of();
        }
        Stock stock = prey.stock();
        List<SeriesId> series = prey.spawning().series();
        List<Conclusion> conclusions = new ArrayList<>(List.of(
                Conclusion.population(stock, series),
                Conclusion.outcome(
                        "curve",
                        stock.id(),
                        "the stock-recruit curve of " + stock.label(),
                        Phrases.label(curve),
                        series)));
        for (Rows.Depletion row : simulation.depletion()) {
            if (row.sizeClass() == SizeClass.ALL && row.fMultiplier() == settings.headlineMultiplier()) {
                String scenario = Phrases.label(row.scenario());
                String label =
                        "the share of %s that fishing leaves, with %s recruitment".formatted(stock.label(), scenario);
                conclusions.add(Conclusion.outcome(scenario, stock.id(), label, "", series)
                        .withEstimate(row.ratio(), NOTABLE_RATIO));
            }
        }
        return conclusions;
    }

    /** The stocks that have a life history, in order of id. */
    public record Inputs(List<PreyStock> stocks) {}
}
