package org.foragewatch.launcher.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import picocli.CommandLine.Option;

/** A command that makes a revision, and then tells the user what it did to the findings. */
abstract class RevisionCommand extends Subcommand {
    private static final int NAMED = 3;
    private static final long POLL_MILLIS = 200;

    @Option(names = "--no-wait", description = "Return once the revision is stored, without waiting for its findings.")
    boolean noWait;

    @Option(
            names = {"-v", "--verbose"},
            description = "Also say how each file was read, and what every analysis found.")
    boolean verbose;

    RevisionCommand(Environment environment, Terminal terminal) {
        super(environment, terminal);
    }

    final void follow(Api api, JsonNode receipt) throws IOException, InterruptedException {
        boolean dryRun = receipt.path("dry_run").asBoolean();
        if (verbose || dryRun) {
            new ReceiptView(terminal).print(receipt);
        } else {
            new ReceiptView(terminal).printBriefly(receipt);
        }
        if (!dryRun) {
            conclude(
                    api,
                    receipt.path("dataset").asText(),
                    receipt.path("revision").asLong(),
                    receipt.path("changed").asBoolean());
        }
    }

    /** Waits for a revision's findings, and ends with the answer. */
    final void conclude(Api api, String dataset, long revision, boolean changed)
            throws IOException, InterruptedException {
        if (noWait) {
            return;
        }
        String findings = Api.dataset(dataset) + "/findings";
        JsonNode all = await(api, findings, revision);
        if (verbose) {
            printEvery(api, findings, all, changed ? revision : Long.MAX_VALUE);
            terminal.print("");
        }
        new AnswerView(terminal, api, dataset).print(all, changed);
    }

    private void printEvery(Api api, String findings, JsonNode all, long changedFrom)
            throws IOException, InterruptedException {
        for (JsonNode finding : all) {
            String kind = finding.path("kind").asText();
            String status = finding.path("status").asText();
            terminal.print("");
            if (status.equals("done")) {
                terminal.print(kind + ": " + finding.path("headline").asText());
            } else {
                terminal.print("%s (%s): %s"
                        .formatted(
                                kind,
                                status.replace('_', ' '),
                                finding.path("reason").asText()));
            }
            printChanges(api.poll(findings + "/" + kind + "/history"), changedFrom);
        }
    }

    private JsonNode await(Api api, String path, long revision) throws IOException, InterruptedException {
        var progress = new ProgressView(terminal);
        while (true) {
            JsonNode findings = api.poll(path);
            List<String> unfinished = findings.valueStream()
                    .filter(finding -> finding.path("revision").asLong() < revision)
                    .map(finding -> ProgressView.label(finding.path("kind").asText(), finding.path("progress")))
                    .toList();
            if (unfinished.isEmpty()) {
                return findings;
            }
            progress.show("%d of %d findings are ready; computing %s"
                    .formatted(
                            findings.size() - unfinished.size(),
                            findings.size(),
                            unfinished.size() > NAMED ? "the rest" : String.join(", ", unfinished)));
            Thread.sleep(POLL_MILLIS);
        }
    }

    /** Oldest first. There are several only if the data or the method changed again meanwhile. */
    private void printChanges(JsonNode history, long revision) {
        history.path("items")
                .valueStream()
                .filter(entry -> entry.path("revision").asLong() >= revision)
                .filter(entry -> entry.path("status").asText().equals("done"))
                .sorted(Comparator.comparingLong(
                                (JsonNode entry) -> entry.path("revision").asLong())
                        .thenComparingInt(entry -> entry.path("method_version").asInt()))
                .forEach(entry -> terminal.print("  Revision %s: %s"
                        .formatted(
                                entry.path("revision"),
                                entry.at("/change/summary").asText())));
    }
}
