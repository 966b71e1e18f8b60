package org.foragewatch.ledger;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foragewatch.science.data.AgeSchedule;
import org.foragewatch.science.data.Boundary;
import org.foragewatch.science.data.CuratedLink;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.LifeHistory;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.PreySize;
import org.foragewatch.science.data.ReferencePoint;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.data.Tables;

/**
 * One thing that a revision changed.
 *
 * @param stock empty for settings, and for a diet that no stock has yet
 * @param part a metric, a table's name, or {@code settings}
 */
public record Change(String stock, String part) {

    public static final String SETTINGS = "settings";
    public static final String STOCKS = "stocks";
    public static final String LINKS = "links";
    public static final String DIETS = "diets";
    public static final String BOUNDARIES = "boundaries";
    public static final String REFERENCE_POINTS = "reference-points";

    public static List<Change> between(DatasetState before, DatasetState after) {
        Comparison tables = new Comparison(before.data().tables(), after.data().tables());
        Set<Change> changes = new TreeSet<>(Comparator.comparing(Change::stock).thenComparing(Change::part));
        tables.differing(Tables::series, Series::id)
                .forEach(id -> changes.add(new Change(id.stock(), id.metric().label())));
        changes.addAll(tables.byStock(STOCKS, Tables::stocks, Stock::id));
        changes.addAll(tables.byStock(LINKS, Tables::links, CuratedLink::predator));
        changes.addAll(tables.byStock("life-history", Tables::lifeHistories, LifeHistory::stock));
        changes.addAll(tables.byStock("age-schedules", Tables::ageSchedules, AgeSchedule::stock));
        changes.addAll(tables.byStock("prey-sizes", Tables::preySizes, PreySize::stock));
        changes.addAll(tables.byStock(BOUNDARIES, Tables::boundaries, Boundary::stock));
        changes.addAll(tables.byStock(REFERENCE_POINTS, Tables::referencePoints, ReferencePoint::stock));
        changes.addAll(ofDiets(
                tables.differing(Tables::diets, row -> dietGroup(row.predator(), row.region())), after.data()));
        if (!before.settings().equals(after.settings())) {
            changes.add(new Change("", SETTINGS));
        }
        return List.copyOf(changes);
    }

    private static List<Change> ofDiets(Set<String> groups, Dataset data) {
        List<Change> eaters = data.stocks().stream()
                .filter(stock -> groups.contains(dietGroup(stock.species(), stock.region())))
                .map(stock -> new Change(stock.id(), DIETS))
                .toList();
        return eaters.isEmpty() && !groups.isEmpty() ? List.of(new Change("", DIETS)) : eaters;
    }

    static String dietGroup(String species, String region) {
        return Stock.key(species) + '\n' + Stock.key(region);
    }

    /** The metric of the series that changed, if it was a series. */
    public Optional<Metric> metric() {
        return Metric.labelled(part);
    }

    private record Comparison(Tables before, Tables after) {

        <R> List<Change> byStock(String part, Function<Tables, List<R>> table, Function<R, String> stock) {
            return differing(table, stock).stream()
                    .map(id -> new Change(id, part))
                    .toList();
        }

        <R, K> Set<K> differing(Function<Tables, List<R>> table, Function<R, K> key) {
            Map<K, List<R>> old = table.apply(before).stream().collect(Collectors.groupingBy(key));
            Map<K, List<R>> now = table.apply(after).stream().collect(Collectors.groupingBy(key));
            return Stream.concat(old.keySet().stream(), now.keySet().stream())
                    .filter(group -> !Objects.equals(old.get(group), now.get(group)))
                    .collect(Collectors.toSet());
        }
    }
}
