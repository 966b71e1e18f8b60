package org.foragewatch.report.export;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.foragewatch.events.Finding;
import org.foragewatch.events.RawJson;
import org.foragewatch.ledger.DataWarning;
import org.foragewatch.ledger.RevisionSummary;
import org.foragewatch.science.DatasetSettings;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.analysis.Table;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Tables;
import org.foragewatch.science.demo.DemoDataset;
import org.foragewatch.science.linking.Linker;

/** Findings and exports to test with. */
final class Samples {

    static final Instant TIME = Instant.parse("2024-05-06T07:08:09Z");

    private Samples() {}

    static Finding finding(String kind, String text, String table, List<String> columns, List<?> rows) {
        return finding(kind, text, Map.of(table, RawJson.of(rows)), Map.of(table, columns));
    }

    /** With {@code text} as its headline, a note, a warning and a setting. */
    static Finding finding(String kind, String text, Map<String, RawJson> tables, Map<String, List<String>> columns) {
        return new Finding(
                "bay",
                kind,
                3,
                Finding.Status.DONE,
                null,
                text,
                false,
                Json.object().put("exclude", text),
                tables,
                columns,
                List.of(text),
                List.of(new DataWarning("jump", text, null, List.of(), text)),
                new Finding.Provenance("0.1.0", "f00d", TIME, "doi:10.1/x"));
    }

    /** A robustness finding in which each stock has an effect of -0.25. */
    static Finding evidence(String text, List<String> stocks) {
        return finding(
                "robustness",
                text,
                "evidence",
                List.of("stock", "theta", "theta_low", "theta_high", "verdict", "years", "q_value"),
                stocks.stream()
                        .map(stock -> Json.object()
                                .put("stock", stock)
                                .put("theta", -0.25)
                                .put("theta_low", -0.5)
                                .put("theta_high", -0.1)
                                .put("verdict", "negative")
                                .put("years", 30)
                                .putNull("q_value"))
                        .toList());
    }

    static Export export(Tables tables, String file, List<Finding> findings) {
        RevisionSummary upload = new RevisionSummary(3, null, "token", TIME, List.of(file), List.of(), List.of());
        return new Export("bay", "bay", 3, "0.1.0", new Dataset(tables), List.of(upload), findings);
    }

    static Export export(Finding... findings) {
        return export(Tables.EMPTY, "series.csv", List.of(findings));
    }

    /** A kind's real finding on the demo, with its simulations cut short. */
    static <S extends Record, I> Finding ofDemo(Analysis<S, I> analysis, Dataset demo) {
        String kind = analysis.about().kind();
        ObjectNode brief = Json.read(
                Map.of("power", "{\"iterations\": 2}", "community", "{\"years\": 8, \"average_years\": 4}")
                        .getOrDefault(kind, "{}"),
                ObjectNode.class);
        DatasetSettings stored = new DatasetSettings(DemoDataset.settings());
        S settings = stored.resolve(analysis, brief);
        Result result = analysis.run(
                analysis.select(demo, Linker.link(demo, stored.linking(analysis, brief)), settings),
                settings,
                Execution.DIRECT);
        return finding(
                kind,
                result.headline(),
                result.tables().stream().collect(Collectors.toMap(Table::name, table -> RawJson.of(table.rows()))),
                result.tables().stream().collect(Collectors.toMap(Table::name, Table::columns)));
    }
}
