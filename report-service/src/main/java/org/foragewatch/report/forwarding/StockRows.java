package org.foragewatch.report.forwarding;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.data.Tables;

/** Ingest's reply with a dataset's stocks. */
public record StockRows(List<Map<String, String>> rows) {

    public List<Stock> stocks() {
        return rows.stream()
                .map(row -> new Stock(requireNonNull(row.get("stock")), row))
                .toList();
    }

    /** One that has no series. */
    public Dataset asDataset() {
        Tables.Builder tables = new Tables.Builder();
        tables.stocks.addAll(stocks());
        return new Dataset(tables.build());
    }
}
