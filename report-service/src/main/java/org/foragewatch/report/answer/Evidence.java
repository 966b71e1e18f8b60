package org.foragewatch.report.answer;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.foragewatch.events.Finding;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.data.Dataset;

/** The rows of the findings that an answer rests on. A finding that is missing or not done has none. */
final class Evidence {

    static final List<String> KINDS = List.of("dependence", "breeding", "harvest", "links");

    final StockNames names;
    private final Map<String, Finding> findings;
    private final Map<List<String>, Map<String, List<JsonNode>>> indexes = new HashMap<>();

    Evidence(Dataset stocks, List<Finding> findings) {
        this.names = new StockNames(stocks);
        this.findings = findings.stream().collect(Collectors.toMap(Finding::kind, finding -> finding));
    }

    Optional<Finding> finding(String kind) {
        return Optional.ofNullable(findings.get(kind));
    }

    List<JsonNode> rows(String kind, String table) {
        return finding(kind)
                .map(finding -> finding.tables().get(table))
                .map(rows -> List.of(Json.read(rows.text(), JsonNode[].class)))
                .orElse(List.of());
    }

    /** The rows in which a column has this text. */
    List<JsonNode> rows(String kind, String table, String column, String text) {
        return indexes.computeIfAbsent(
                        List.of(kind, table, column),
                        key -> rows(kind, table).stream()
                                .collect(Collectors.groupingBy(
                                        row -> row.path(column).asText())))
                .getOrDefault(text, List.of());
    }

    String setting(String kind, String name) {
        return finding(kind)
                .map(finding -> finding.settings().path(name).asText(""))
                .orElse("");
    }

    /** A dataset's settings may put temperature in place of prey. */
    boolean isAboutWarmth() {
        return setting("dependence", "covariate").equals("sst");
    }

    /** The prey whose sum a predator's verdict is about. */
    List<String> preyOf(String predator) {
        List<JsonNode> links = rows("links", "links", "predator", predator);
        List<JsonNode> main = links.stream()
                .filter(link -> link.path("role").asText().equals("primary"))
                .toList();
        boolean all = main.isEmpty() || setting("dependence", "covariate").equals("composite-prey");
        return textsOf(all ? links : main, "prey");
    }

    /** Such as "when Sprat was abundant". */
    String when(Collection<String> prey) {
        if (isAboutWarmth()) {
            return "in warm years";
        }
        String named = names.ofPrey(prey);
        return prey.isEmpty()
                ? "when prey was abundant"
                : "when %s %s abundant".formatted(named, named.contains(" and ") ? "together were" : "was");
    }

    /** A colony's row joins its prey's ids with semicolons. */
    static List<String> preyOfColony(JsonNode colony) {
        return List.of(colony.path("prey").asText().split(";", -1));
    }

    static List<String> textsOf(List<JsonNode> rows, String column) {
        return rows.stream().map(row -> row.path(column).asText()).toList();
    }

    static boolean isClear(JsonNode row) {
        return row.path("verdict").asText().matches("positive|negative");
    }
}
