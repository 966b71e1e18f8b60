package org.foragewatch.runner;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.foragewatch.events.Finding;
import org.foragewatch.events.RawJson;
import org.foragewatch.science.analysis.Conclusion;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.analysis.Table;
import org.jspecify.annotations.Nullable;

/** The part of a finding that its fingerprint decides, and that can therefore be cached. */
record Outcome(
        Finding.Status status,
        @Nullable String reason,
        String headline,
        Map<String, RawJson> tables,
        Map<String, List<String>> columns,
        List<String> notes,
        List<Conclusion> conclusions) {

    static Outcome of(Result result) {
        Map<String, RawJson> tables = new LinkedHashMap<>();
        Map<String, List<String>> columns = new LinkedHashMap<>();
        for (Table<?> table : result.tables()) {
            tables.put(table.name(), RawJson.of(table.rows()));
            columns.put(table.name(), table.columns());
        }
        return new Outcome(
                Finding.Status.DONE, null, result.headline(), tables, columns, result.notes(), result.conclusions());
    }

    static Outcome notApplicable(String reason) {
        return new Outcome(Finding.Status.NOT_APPLICABLE, reason, reason, Map.of(), Map.of(), List.of(), List.of());
    }

    static Outcome failed(String cause) {
        return new Outcome(
                Finding.Status.FAILED,
                cause,
                "The analysis failed: " + cause,
                Map.of(),
                Map.of(),
                List.of(),
                List.of());
    }
}
