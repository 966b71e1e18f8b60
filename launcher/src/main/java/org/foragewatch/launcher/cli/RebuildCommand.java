package org.foragewatch.launcher.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "rebuild",
        description = "Send every dataset's log through the pipeline again, and wait until it is idle.")
final class RebuildCommand extends Subcommand {
    /** An event in an outbox shows in no lag, but is sent within two seconds. */
    private static final Duration QUIET = Duration.ofSeconds(3);

    private static final long POLL_MILLIS = 250;

    @Option(names = "--no-wait", description = "Return once the logs are on their way.")
    boolean noWait;

    RebuildCommand(Environment environment, Terminal terminal) {
        super(environment, terminal);
    }

    @Override
    void run() throws IOException, InterruptedException {
        Api api = environment.api();
        JsonNode sent = api.post("/admin/rebuild", Api.JSON.createObjectNode());
        terminal.print("Rebuilding. Datasets: %s, revisions: %s, unfinished reanalyses: %s."
                .formatted(sent.path("datasets"), sent.path("revisions"), sent.path("analyses")));
        if (noWait) {
            return;
        }
        var progress = new ProgressView(terminal);
        Instant busyAt = Instant.now();
        while (true) {
            Instant askedAt = Instant.now();
            Optional<String> work = unreadMessages(api);
            if (work.isEmpty()) {
                work = unfinishedAnalyses(api);
            }
            if (work.isPresent()) {
                progress.show("Waiting for " + work.get());
                busyAt = Instant.now();
            } else if (askedAt.isAfter(busyAt.plus(QUIET))) {
                terminal.print("The pipeline is idle, and every finding is at its dataset's newest revision.");
                return;
            }
            Thread.sleep(POLL_MILLIS);
        }
    }

    private static Optional<String> unreadMessages(Api api) throws IOException, InterruptedException {
        long lag = api.poll("/status").findValues("lag").stream()
                .mapToLong(JsonNode::asLong)
                .sum();
        return lag == 0 ? Optional.empty() : Optional.of("%,d messages to be read".formatted(lag));
    }

    private static Optional<String> unfinishedAnalyses(Api api) throws IOException, InterruptedException {
        for (JsonNode dataset : api.poll("/datasets")) {
            String name = dataset.path("dataset").asText();

            if (api.poll(Api.dataset(name) + "/findings")
                    .valueStream()
                    .anyMatch(finding -> finding.path("updating").asBoolean())) {
                return Optional.of("the findings of " + name);
            }
            if (api.poll(Api.dataset(name) + "/analyses").findValuesAsText("status").stream()
                    .anyMatch(status -> status.equals("queued") || status.equals("running"))) {
                return Optional.of("the reanalyses of " + name);
            }
        }
        return Optional.empty();
    }
}
