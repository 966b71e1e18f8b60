package org.foragewatch.formats.intake;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.foragewatch.science.data.Boundary;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.SeriesId;
import org.foragewatch.science.data.Stock;

/** The dataset's stocks as they will be after the files read so far. */
public final class KnownStocks {

    private final Dataset held;
    private final Map<String, Stock> stocks = new TreeMap<>();
    private final Map<String, Boundary> boundaries = new HashMap<>();
    private final Set<SeriesId> uploaded = new HashSet<>();

    KnownStocks(Collector collector) {
        held = collector.held;
        held.stocks().forEach(stock -> stocks.put(key(stock.id()), stock));
        collector.stocks.forEach((id, given) -> {
            Map<String, String> columns = new HashMap<>(stock(id).columns());
            columns.putAll(given);
            stocks.put(key(id), new Stock(stock(id).id(), columns));
        });
        collector.series().forEach(series -> {
            stocks.putIfAbsent(key(series.stock()), stock(series.stock()));
            uploaded.add(new SeriesId(key(series.stock()), series.metric()));
        });
        Stream.concat(held.tables().boundaries().stream(), collector.tables.boundaries.stream())
                .forEach(boundary -> {
                    stocks.putIfAbsent(key(boundary.stock()), stock(boundary.stock()));
                    boundaries.put(key(boundary.stock()), boundary);
                });
    }

    public List<Stock> stocks() {
        return List.copyOf(stocks.values());
    }

    /** That stock; one with no columns if nothing is known of it. */
    public Stock stock(String id) {
        return stocks.getOrDefault(key(id), held.stock(id));
    }

    public boolean has(String stock, Metric metric) {
        return uploaded.contains(new SeriesId(key(stock), metric))
                || held.series(stock, metric).isPresent();
    }

    public Optional<Boundary> boundary(Stock stock) {
        return Optional.ofNullable(boundaries.get(key(stock.id())));
    }

    private String key(String idOrAlias) {
        return Stock.key(held.stock(idOrAlias).id());
    }
}
