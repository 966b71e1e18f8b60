package org.foragewatch.science.support;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foragewatch.science.analysis.NotApplicableException;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.SeriesId;
import org.foragewatch.science.data.Stock;
import org.jspecify.annotations.Nullable;

/** Trims what an analysis selects to what it reads, so that an unrelated change leaves its fingerprint alone. */
public final class Selection {

    private Selection() {}

    /** The stock with only its display name. */
    public static Stock named(Stock stock) {
        return new Stock(stock.id(), Map.of("name", name(stock)));
    }

    /** What a plot calls a stock: its common name, else its name, else its id. */
    public static String name(Stock stock) {
        return Stream.of(stock.column("common_name"), stock.column("name"))
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse(stock.id());
    }

    /** The stock's series of the first of these metrics that it has, cut off after {@code throughYear}. */
    public static Optional<Series> firstHeld(
            Dataset data, String stock, List<Metric> metrics, @Nullable Integer throughYear) {
        return data.first(stock, metrics)
                .map(series -> series.through(throughYear).withAssessmentYear(null));
    }

    /** Like {@link #firstHeld}, but passes over a metric that the cut leaves empty. */
    public static Optional<Series> firstObserved(
            Dataset data, String stock, List<Metric> metrics, @Nullable Integer throughYear) {
        return metrics.stream()
                .flatMap(metric -> series(data, stock, metric, throughYear).stream())
                .filter(series -> series.size() > 0)
                .findFirst();
    }

    public static Optional<Series> series(Dataset data, String stock, Metric metric, @Nullable Integer throughYear) {
        return firstHeld(data, stock, List.of(metric), throughYear);
    }

    /** Each predator's distinct prey, both in order of id, from the links between stocks that are not left out. */
    public static SortedMap<String, SortedSet<String>> preyByPredator(List<Link> links, Predicate<String> leftOut) {
        return links.stream()
                .filter(link -> !leftOut.test(link.predator()) && !leftOut.test(link.prey()))
                .collect(Collectors.groupingBy(
                        Link::predator,
                        TreeMap::new,
                        Collectors.mapping(Link::prey, Collectors.toCollection(TreeSet::new))));
    }

    /** Refuses a dataset in which no link joins two stocks that both have a size. */
    public static void requireSizedPair(Dataset data, SortedMap<String, SortedSet<String>> preyByPredator) {
        if (preyByPredator.isEmpty()) {
            throw new NotApplicableException("No predator is linked to a prey, outside the setting exclude."
                    + " Upload a links table, or diets from which links can be derived.");
        }
        Predicate<String> sized = stock -> data.first(stock, Metric.STOCK_SIZE).isPresent();
        if (preyByPredator.entrySet().stream()
                .noneMatch(entry ->
                        sized.test(entry.getKey()) && entry.getValue().stream().anyMatch(sized))) {
            throw new NotApplicableException(
                    "Upload a biomass, ssb, abundance or index series for a linked predator and for its prey.");
        }
    }

    /** The ids of those series that are present. */
    @SafeVarargs
    public static List<SeriesId> ids(Optional<Series>... series) {
        List<SeriesId> ids = new ArrayList<>();
        for (Optional<Series> each : series) {
            each.map(Series::id).ifPresent(ids::add);
        }
        return List.copyOf(ids);
    }

    /** Every series that any of the parts rests on, once. */
    public static <T> List<SeriesId> union(Collection<T> parts, Function<T, List<SeriesId>> series) {
        return parts.stream()
                .flatMap(part -> series.apply(part).stream())
                .distinct()
                .toList();
    }
}
