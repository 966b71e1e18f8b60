package org.foragewatch.launcher.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.foragewatch.launcher.CommandFailedException;
import org.jspecify.annotations.Nullable;

/** A finding as text: its headline, settings, tables and limits. */
record FindingView(Terminal terminal, JsonNode finding) {
    private static final int ROWS_SHOWN = 50;
    private static final MathContext DIGITS_SHOWN = new MathContext(6);

    /** Prints every table, cut short, or only the named one in full. */
    void print(@Nullable String only) {
        List<String> tables =
                finding.path("tables").propertyStream().map(Map.Entry::getKey).toList();
        if (only != null && !tables.contains(only)) {
            throw new CommandFailedException(
                    "There is no table '%s'; use one of %s.".formatted(only, String.join(", ", tables)));
        }
        terminal.print("%s on %s, revision %s%s"
                .formatted(
                        finding.path("kind").asText(),
                        finding.path("dataset").asText(),
                        finding.path("revision"),
                        finding.path("synthetic").asBoolean() ? " (synthetic data)" : ""));
        terminal.print(finding.path("headline").asText());
        terminal.print("Settings: " + finding.path("settings"));
        if (only == null) {
            tables.forEach(table -> printTable(table, ROWS_SHOWN));
        } else {
            printTable(only, Integer.MAX_VALUE);
        }
        terminal.print("");
        finding.path("notes").forEach(note -> terminal.print("Note: " + note.asText()));
        finding.path("warnings")
                .forEach(warning ->
                        terminal.print("Warning: " + warning.path("message").asText()));
    }

    private void printTable(String name, int limit) {
        JsonNode rows = finding.path("tables").path(name);
        List<String> columns = finding.path("columns")
                .path(name)
                .valueStream()
                .map(JsonNode::asText)
                .toList();
        List<List<String>> lines = new ArrayList<>(List.of(columns));
        rows.valueStream()
                .limit(limit)
                .forEach(row -> lines.add(
                        columns.stream().map(column -> cell(row.path(column))).toList()));
        terminal.print("");
        terminal.print(name);
        terminal.table(lines);
        if (rows.size() > limit) {
            terminal.print("  and %,d more rows: add --table %s to see them".formatted(rows.size() - limit, name));
        }
    }

    static String cell(JsonNode value) {
        if (!value.isFloatingPointNumber()) {
            return value.isContainerNode() ? value.toString() : value.asText("");
        }
        BigDecimal rounded = value.decimalValue().round(DIGITS_SHOWN).stripTrailingZeros();
        boolean moderate = rounded.scale() > -12 && rounded.scale() < 12;
        return moderate ? rounded.toPlainString() : rounded.toString();
    }
}
