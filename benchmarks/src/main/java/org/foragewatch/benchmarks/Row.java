package org.foragewatch.benchmarks;

import com.fasterxml.jackson.core.type.TypeReference;
import java.util.List;
import java.util.Map;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.analysis.Result;

/** A row of ForageWatch's answer or of a peer's, by the columns' documented names. */
record Row(Map<String, String> cells) {

    private static final TypeReference<Map<String, String>> CELLS = new TypeReference<>() {};

    static List<Row> of(Result result, String table) {
        return result.rows(table, Record.class).stream()
                .map(row -> new Row(Json.MAPPER.convertValue(row, CELLS)))
                .toList();
    }

    /** Empty for a blank cell. */
    String text(String column) {
        BenchmarkException.require(cells.containsKey(column), "An answer lacks the column " + column);
        String cell = cells.get(column);
        return cell == null ? "" : cell;
    }

    /** NaN for a blank cell, and for R's infinities. */
    double number(String column) {
        String cell = text(column);
        return cell.isEmpty() || cell.endsWith("Inf") ? Double.NaN : Double.parseDouble(cell);
    }
}
