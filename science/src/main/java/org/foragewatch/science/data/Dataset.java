package org.foragewatch.science.data;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** One revision's tables, indexed by stock. Within the tables a stock has one spelling; look-ups take any, or an alias. */
public final class Dataset {

    private final Tables tables;
    private final Map<String, Stock> stocksBySpelling = new HashMap<>();
    private final Map<String, Stock> stocksByKey = new HashMap<>();
    private final Map<SeriesId, Series> seriesById = new HashMap<>();
    private final List<Stock> stocks;

    public Dataset(Tables tables) {
        this.tables = tables;
        tables.stocks().forEach(stock -> stocksBySpelling.put(Stock.caseless(stock.id()), stock));
        for (Series series : tables.series()) {
            seriesById.put(series.id(), series);
            stocksBySpelling.putIfAbsent(Stock.caseless(series.stock()), new Stock(series.stock(), Map.of()));
        }
        stocks = stocksBySpelling.values().stream()
                .sorted(Comparator.comparing(Stock::id))
                .toList();
        stocks.forEach(stock -> stocksByKey.putIfAbsent(Stock.key(stock.id()), stock));
        for (Stock stock : stocks) {
            for (String alias : stock.aliases()) {
                stocksBySpelling.putIfAbsent(Stock.caseless(alias), stock);
                stocksByKey.putIfAbsent(Stock.key(alias), stock);
            }
        }
    }

    public Tables tables() {
        return tables;
    }

    /** Every stock that has a row or a series, in order of id. */
    public List<Stock> stocks() {
        return stocks;
    }

    /** One stock marked as {@code synthetic} is enough: no finding may then pass for one about the real sea. */
    public boolean isSynthetic() {
        return stocks.stream().anyMatch(stock -> Boolean.parseBoolean(stock.column("synthetic")));
    }

    /** What the sources of its stocks ask to be said of their data. */
    public List<String> credits() {
        return stocks.stream()
                .map(stock -> stock.column("credit"))
                .filter(credit -> !credit.isEmpty())
                .distinct()
                .toList();
    }

    /** That stock; one with no columns if the dataset holds nothing on it. */
    public Stock stock(String id) {
        Stock spelt = stocksBySpelling.get(Stock.caseless(id));
        Stock known = spelt != null ? spelt : stocksByKey.get(Stock.key(id));
        return known != null ? known : new Stock(id.strip(), Map.of());
    }

    /** Tells whether an id is among those that a user typed, as in the setting {@code exclude}. */
    public Predicate<String> among(Collection<String> ids) {
        Set<String> keys = ids.stream().map(id -> Stock.key(stock(id).id())).collect(Collectors.toSet());
        return id -> keys.contains(Stock.key(id));
    }

    public Optional<Series> series(String stock, Metric metric) {
        return Optional.ofNullable(seriesById.get(new SeriesId(stock(stock).id(), metric)));
    }

    /** Whether the stock has breeding success but no size, so that it lacks nothing and has no growth to analyse. */
    public boolean onlyBreeds(String stock) {
        return series(stock, Metric.BREEDING_SUCCESS).isPresent()
                && first(stock, Metric.STOCK_SIZE).isEmpty();
    }

    /** The stock's series of the first of these metrics that it has. */
    public Optional<Series> first(String stock, List<Metric> metrics) {
        return metrics.stream()
                .flatMap(metric -> series(stock, metric).stream())
                .findFirst();
    }
}
