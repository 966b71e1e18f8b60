package org.foragewatch.formats.intake;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.foragewatch.science.data.Boundary;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Stock;

/** The dataset's stocks and boundaries as they will be after the files read so far. */
public final class KnownStocks {

    private final Map<String, Stock> stocks = new TreeMap<>();
    private final Map<String, Boundary> boundaries = new HashMap<>();

    KnownStocks(Collector collector) {
        Dataset held = collector.held;
        held.stocks().forEach(stock -> stocks.put(Stock.key(stock.id()), stock));
        collector.stocks.forEach((id, given) -> {
            Stock stored = held.stock(id);
            Map<String, String> columns = new HashMap<>(stored.columns());
            columns.putAll(given);
            stocks.put(Stock.key(stored.id()), new Stock(stored.id(), columns));
        });
        collector
                .stocksWithSeries()
                .forEach(id -> stocks.putIfAbsent(Stock.key(held.stock(id).id()), held.stock(id)));
        for (List<Boundary> source : List.of(held.tables().boundaries(), collector.tables.boundaries)) {
            for (Boundary boundary : source) {
                Stock stock = held.stock(boundary.stock());
                stocks.putIfAbsent(Stock.key(stock.id()), stock);
                boundaries.put(Stock.key(stock.id()), boundary);
            }
        }
    }

    public List<Stock> stocks() {
        return List.copyOf(stocks.values());
    }

    public Optional<Boundary> boundary(Stock stock) {
        return Optional.ofNullable(boundaries.get(Stock.key(stock.id())));
    }
}
