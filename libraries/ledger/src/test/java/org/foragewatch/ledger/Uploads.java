package org.foragewatch.ledger;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.data.Tables;

/** Small uploads, and a dataset to send them to. */
final class Uploads {

    private DatasetState state = DatasetState.EMPTY;

    /** Values from the year 2000 on. */
    static Series series(String stock, Metric metric, Integer assessed, double... values) {
        return new Series(
                stock,
                metric,
                "t",
                assessed,
                IntStream.range(2000, 2000 + values.length).toArray(),
                values);
    }

    static Upload of(Upload.Mode mode, Series... series) {
        return of(mode, tables -> tables.series.addAll(List.of(series)));
    }

    static Upload of(Upload.Mode mode, Consumer<Tables.Builder> fill) {
        Tables.Builder tables = new Tables.Builder();
        fill.accept(tables);
        return new Upload(tables.build(), mode, null);
    }

    DatasetState.Step replace(Series... series) {
        return send(of(Upload.Mode.REPLACE, series));
    }

    DatasetState.Step append(Series... series) {
        return send(of(Upload.Mode.APPEND, series));
    }

    DatasetState.Step stock(String id, Map<String, String> columns) {
        return rows(tables -> tables.stocks.add(new Stock(id, columns)));
    }

    DatasetState.Step rows(Consumer<Tables.Builder> fill) {
        return send(of(Upload.Mode.REPLACE, fill));
    }

    DatasetState.Step send(Upload upload) {
        DatasetState.Step step = state.consider(new Entry.Uploaded(state.revision() + 1, upload, List.of()));
        if (!step.repeat()) {
            state = step.next();
        }
        return step;
    }

    DatasetState state() {
        return state;
    }

    Tables tables() {
        return state.data().tables();
    }
}
