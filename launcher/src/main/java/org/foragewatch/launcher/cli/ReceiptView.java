package org.foragewatch.launcher.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The reply to an upload as text: what was understood of each file, the warnings, and what was stored. */
record ReceiptView(Terminal terminal) {
    static final int WARNINGS_SHOWN = 2;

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
        printWarnings(receipt, Integer.MAX_VALUE);
        terminal.print(outcome(receipt));
    }

    /** One line, and the first warnings. */
    void printBriefly(JsonNode receipt) {
        List<JsonNode> read = receipt.path("files")
                .valueStream()
                .filter(file -> !file.path("format").asText().equals("none"))
                .toList();
        long rows = read.stream().mapToLong(file -> file.path("rows").asLong()).sum();
        long stocks = read.stream()
                .flatMap(file -> file.path("stocks").valueStream())
                .distinct()
                .count();
        long skipped = receipt.path("files").findValues("skipped").stream()
                .mapToLong(JsonNode::size)
                .sum();
        String what = read.isEmpty()
                ? ""
                : "Read %s: %s%s%s. "
                        .formatted(
                                some(read.stream().map(file -> file.path("file").asText())),
                                count(rows, "row"),
                                stocks == 0 ? "" : " of " + count(stocks, "stock"),
                                skipped == 0 ? "" : ", skipping " + count(skipped, "thing") + " that --verbose lists");
        terminal.print(what + outcome(receipt));
        printWarnings(receipt, WARNINGS_SHOWN);
    }

    /** Those of a receipt or a revision, and the settings that it changed. */
    void printWarnings(JsonNode revision, int most) {
        revision.path("settings_changed")
                .forEach(setting -> terminal.print("Setting %s: from %s to %s"
                        .formatted(
                                setting.path("name").asText(),
                                valueOf(setting.path("before")),
                                valueOf(setting.path("after")))));
        JsonNode warnings = revision.path("warnings");
        warnings.valueStream()
                .limit(most)
                .forEach(warning ->
                        terminal.print("Warning: " + warning.path("message").asText()));
        if (warnings.size() > most) {
            terminal.print(
                    "And %s, on the dashboard under Data.".formatted(count(warnings.size() - most, "more warning")));
        }
    }

    private static String valueOf(JsonNode setting) {
        return setting.isNull() ? "its default" : setting.toString();
    }

    static String count(long amount, String noun) {
        return "%,d %s%s".formatted(amount, noun, amount == 1 ? "" : "s");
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
