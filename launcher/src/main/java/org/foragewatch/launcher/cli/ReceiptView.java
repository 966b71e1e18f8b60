package org.foragewatch.launcher.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The reply to an upload as text: what was understood of each file, the warnings, and what was stored. */
record ReceiptView(Terminal terminal) {
    private static final int NAMES_SHOWN = 8;

    /** A list of names, cut short if it is long. */
    static String some(Stream<String> names) {
        List<String> all = names.toList();
        String shown = all.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "));
        return all.size() > NAMES_SHOWN ? "%s and %,d more".formatted(shown, all.size() - NAMES_SHOWN) : shown;
    }

    void print(JsonNode receipt) {
        PreviewView.lines(receipt).forEach(terminal::print);
        receipt.path("files").forEach(this::printFile);
        receipt.path("warnings")
                .forEach(warning ->
                        terminal.print("Warning: " + warning.path("message").asText()));
        terminal.print(outcome(receipt));
    }

    private void printFile(JsonNode file) {
        long rows = file.path("rows").asLong();
        terminal.print("%s: %s, %,d %s"
                .formatted(file.path("file").asText(), file.path("format").asText(), rows, rows == 1 ? "row" : "rows"));
        printList("stocks", file.path("stocks"));
        printList("metrics", file.path("metrics"));
        if (file.hasNonNull("first_year")) {
            printDetail("years", file.path("first_year") + " to " + file.path("last_year"));
        }
        printList("units", file.path("units"));
        file.path("converted").forEach(step -> printDetail("converted", step.asText()));
        printList("ignored", file.path("ignored_columns"));
        for (JsonNode skipped : file.path("skipped")) {
            printDetail(
                    "skipped",
                    skipped.path("what").asText() + ": " + skipped.path("why").asText());
        }
    }

    private void printList(String label, JsonNode names) {
        printDetail(label, some(names.valueStream().map(JsonNode::asText).filter(name -> !name.isEmpty())));
    }

    private void printDetail(String label, String text) {
        if (!text.isEmpty()) {
            terminal.print("  %-10s %s".formatted(label, text));
        }
    }

    private static String outcome(JsonNode receipt) {
        String dataset = receipt.path("dataset").asText();
        long revision = receipt.path("revision").asLong();
        if (!receipt.path("changed").asBoolean()) {
            return "Nothing changed: %s stays at revision %d.".formatted(dataset, revision);
        }
        long series = receipt.path("series_changed").asLong();
        return receipt.path("dry_run").asBoolean()
                ? "Nothing was stored. This would make revision %d of %s, changing %,d series."
                        .formatted(revision + 1, dataset, series)
                : "Stored revision %d of %s, changing %,d series.".formatted(revision, dataset, series);
    }
}
