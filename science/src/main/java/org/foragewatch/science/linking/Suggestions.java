package org.foragewatch.science.linking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Diet;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Role;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.knowledge.Knowledge;

/** Proposes links from the built-in diets, for the predators that have none. */
public final class Suggestions {

    private static final double LEAST_SHARE = 0.05;
    private static final Function<Stock, DietShares> DIETS = DietShares.index(Knowledge.DIETS);

    /**
     * A link to accept or leave.
     *
     * @param dietShare the share of the prey's taxon, which its stocks have together
     * @param years how many years both have a value in
     * @param obstacle why it would keep the predator from being tested; empty if it would not
     */
    public record Suggestion(
            String predator, String prey, Role role, double dietShare, String source, int years, String obstacle) {}

    private Suggestions() {}

    /** Every stock in the predator's region whose taxon is at least 5% of its diet. The largest such taxon is primary. */
    public static List<Suggestion> of(Dataset data, List<Link> links) {
        Set<String> linked = links.stream().map(Link::predator).collect(Collectors.toSet());
        Map<String, List<Stock>> byRegion = data.stocks().stream()
                .map(Knowledge::inTermsOfDiets)
                .collect(Collectors.groupingBy(stock -> Stock.key(stock.region())));
        return byRegion.values().stream()
                .flatMap(neighbours -> neighbours.stream()
                        .filter(predator -> !linked.contains(predator.id()))
                        .flatMap(predator -> forPredator(data, predator, neighbours)))
                .sorted(Comparator.comparing(Suggestion::predator))
                .toList();
    }

    private static Stream<Suggestion> forPredator(Dataset data, Stock predator, List<Stock> neighbours) {
        Optional<Series> own = data.first(predator.id(), Metric.PREDATOR_SIZE)
                .or(() -> data.series(predator.id(), Metric.BREEDING_SUCCESS));
        if (own.isEmpty()) {
            return Stream.empty();
        }
        Map<String, Suggestion> byPrey = new LinkedHashMap<>();
        List<Series> sizes = new ArrayList<>();
        for (DietShares.Share share : DIETS.apply(predator).atLeast(LEAST_SHARE).shares()) {
            Role role = byPrey.isEmpty() ? Role.PRIMARY : Role.SECONDARY;
            for (Stock prey : neighbours) {
                if (!prey.id().equals(predator.id()) && !Collections.disjoint(Taxa.of(prey), share.names())) {
                    data.first(prey.id(), Metric.STOCK_SIZE).ifPresent(size -> {
                        sizes.add(size);
                        byPrey.putIfAbsent(
                                prey.id(),
                                new Suggestion(
                                        predator.id(),
                                        prey.id(),
                                        role,
                                        share.value(),
                                        sourceOf(predator, share),
                                        sharedYears(own.get(), size),
                                        obstacle(size, sizes.get(0))));
                    });
                }
            }
        }
        return byPrey.values().stream();
    }

    private static String obstacle(Series prey, Series main) {
        return StockSeries.mixedUnits(List.of(main, prey)).isEmpty()
                ? ""
                : "Its size is not in the unit of %s, and a predator whose prey cannot be summed gets no verdict."
                        .formatted(main.stock());
    }

    private static int sharedYears(Series one, Series other) {
        return (int) Arrays.stream(one.years()).filter(other::has).count();
    }

    private static String sourceOf(Stock predator, DietShares.Share share) {
        return Knowledge.DIETS.stream()
                .filter(row -> Stock.key(row.predator()).equals(Stock.key(predator.species()))
                        && Stock.key(row.region()).equals(Stock.key(predator.region()))
                        && row.prey().equals(share.taxon()))
                .map(Diet::reference)
                .distinct()
                .collect(Collectors.joining("; "));
    }
}
