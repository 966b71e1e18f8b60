package org.foragewatch.science.linking;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.foragewatch.science.data.Diet;
import org.foragewatch.science.data.Stock;

/**
 * What one species eats in one region.
 *
 * @param shares largest first, ties by name; empty if the diet is unknown
 */
record DietShares(List<Share> shares) {

    static final DietShares UNKNOWN = new DietShares(List.of());

    // Shares of 0.02 and 0.18 must reach 0.2, although their sum in binary falls just short.
    private static final double ROUNDING = 1e-12;

    /** A prey taxon's part of the diet, with the {@link Taxa#named names} that it stands for. */
    record Share(String taxon, List<String> names, double value) {}

    /** Looks up the diet of a stock's species and region. */
    static Function<Stock, DietShares> index(List<Diet> rows) {
        Map<List<String>, DietShares> diets = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> List.of(Stock.key(row.predator()), Stock.key(row.region())),
                        Collectors.collectingAndThen(Collectors.toList(), DietShares::of)));
        return stock -> diets.getOrDefault(List.of(Stock.key(stock.species()), Stock.key(stock.region())), UNKNOWN);
    }

    private static DietShares of(List<Diet> rows) {
        return new DietShares(
                rows.stream().collect(Collectors.groupingBy(row -> Stock.key(row.prey()))).values().stream()
                        .map(DietShares::onBestBasis)
                        .sorted(Comparator.comparingDouble(Share::value)
                                .reversed()
                                .thenComparing(Share::taxon))
                        .toList());
    }

    private static Share onBestBasis(List<Diet> rows) {
        Diet best = Collections.min(rows, Comparator.comparing(Diet::basis));
        double mean = rows.stream()
                .filter(row -> row.basis() == best.basis())
                .collect(Collectors.averagingDouble(Diet::proportion));
        return new Share(best.prey(), Taxa.named(best.prey()), mean);
    }

    boolean known() {
        return !shares.isEmpty();
    }

    double total() {
        return shares.stream().mapToDouble(Share::value).sum();
    }

    boolean reaches(double leastTotal) {
        return total() >= leastTotal - ROUNDING;
    }

    DietShares atLeast(double leastShare) {
        return new DietShares(shares.stream()
                .filter(share -> share.value() >= leastShare - ROUNDING)
                .toList());
    }

    /** The largest share among the taxa that cover this stock. */
    Optional<Double> shareOf(Stock prey) {
        Set<String> names = Taxa.of(prey);
        return shares.stream()
                .filter(share -> !Collections.disjoint(names, share.names()))
                .map(Share::value)
                .findFirst();
    }

    String taxa() {
        return shares.stream().map(Share::taxon).collect(Collectors.joining(", "));
    }
}
