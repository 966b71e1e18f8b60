package org.foragewatch.science.linking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Role;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.support.SurplusProduction;

/** Assembles each linked predator's series, and decides whether it can be fitted. */
final class Screening {

    static final String NO_SIZE = "It has no size series: upload its biomass, abundance, ssb or index.";
    static final String ONLY_BREEDS =
            "It has breeding success, which the breeding finding tests, but no size series. Only with its biomass, abundance, ssb or index can its growth be fitted too.";

    private final LinkSettings settings;
    private final StockSeries series;
    private final Predicate<String> excluded;
    private final Function<Stock, DietShares> diets;

    /**
     * What became of a predator.
     *
     * @param population empty if its series cannot be assembled
     * @param reason why it is left out; empty if it is not
     */
    record Outcome(Predator predator, List<Link> links, Optional<Population> population, String reason) {
        boolean included() {
            return reason.isEmpty();
        }
    }

    Screening(Dataset data, LinkSettings settings) {
        this.settings = settings;
        series = new StockSeries(data, settings.throughYear());
        excluded = data.among(settings.exclude());
        diets = DietShares.index(data.tables().diets());
    }

    static String whatToUpload(LinkSettings settings) {
        String curated = "a links table (predator, prey)";
        String derived = "a diets table, with each stock's species and region in the stocks table";
        return "Upload the series of predators and prey, and %s."
                .formatted(
                        switch (settings.linkSource()) {
                            case CURATED -> curated;
                            case DERIVED -> derived;
                            case BOTH -> "either " + curated + " or " + derived;
                        });
    }

    List<Outcome> of(List<Link> links) {
        Map<String, List<Link>> byPredator = links.stream()
                .collect(Collectors.groupingBy(
                        Link::predator, () -> new TreeMap<>(Stock.BYTE_ORDER), Collectors.toList()));
        return byPredator.entrySet().stream()
                .map(entry -> screen(entry.getKey(), entry.getValue()))
                .toList();
    }

    private Outcome screen(String id, List<Link> links) {
        Predator predator = Predator.of(series, id, links);
        List<String> reasons = new ArrayList<>();
        if (excluded.test(id)) {
            reasons.add("It is listed in the setting exclude.");
        }
        Optional<Series> size = series.size(id);
        if (size.isEmpty()) {
            reasons.add(series.data().onlyBreeds(id) ? ONLY_BREEDS : NO_SIZE);
        }
        List<String> awaited = links.stream()
                .map(Link::prey)
                .filter(prey -> series.abundance(prey).isEmpty())
                .toList();
        if (!awaited.isEmpty()) {
            reasons.add("It waits for the biomass, ssb, abundance or index of its prey %s."
                    .formatted(String.join(", ", awaited)));
        }
        Optional<Population> population =
                size.filter(any -> awaited.isEmpty()).map(own -> assemble(predator, own, links));
        population.ifPresent(assembled -> {
            series.production(assembled.size()).refusal().ifPresent(reasons::add);
            StockSeries.mixedUnits(abundances(links)).ifPresent(reasons::add);
            windowFault(assembled).ifPresent(reasons::add);
        });
        return new Outcome(predator, links, population, String.join(" ", reasons));
    }

    private Population assemble(Predator predator, Series size, List<Link> links) {
        List<Link> primary =
                links.stream().filter(link -> link.role() == Role.PRIMARY).toList();
        SurplusProduction production = series.production(size);
        Series composite = StockSeries.sum(abundances(links));
        DietShares diet = diets.apply(series.data().stock(predator.id()));
        return new Population(
                predator,
                size,
                production.catches(),
                production.series(),
                primary.isEmpty() || primary.size() == links.size() ? composite : StockSeries.sum(abundances(primary)),
                composite,
                series.of(predator.id(), Metric.SST),
                settings.lag(),
                Arrays.stream(production.years())
                        .filter(year -> composite.has(year - settings.lag()))
                        .toArray(),
                diet.known() ? diet.total() : Double.NaN);
    }

    private List<Series> abundances(List<Link> links) {
        return links.stream()
                .flatMap(link -> series.abundance(link.prey()).stream())
                .toList();
    }

    private Optional<String> windowFault(Population population) {
        if (population.window().length < settings.minYears()) {
            return Optional.of("Years with both its production and its prey: %s, fewer than min_years (%s)."
                    .formatted(population.window().length, settings.minYears()));
        }
        DoubleSummaryStatistics sizes =
                Arrays.stream(population.inWindow(population.size())).summaryStatistics();
        if (sizes.getMin() < 0) {
            return Optional.of("Its size is negative in some years, which a production model cannot describe.");
        }
        if (sizes.getMax() == 0) {
            return Optional.of("Its size is zero in every year that it shares with its prey.");
        }
        if (!Population.varies(population.lagged(population.primaryPrey()))) {
            return Optional.of("Its primary prey never varies in the years that they share.");
        }
        if (!Population.varies(population.lagged(population.compositePrey()))) {
            return Optional.of("The sum of its prey never varies in the years that they share.");
        }
        return Optional.empty();
    }
}
