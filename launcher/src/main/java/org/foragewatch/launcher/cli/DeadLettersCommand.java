package org.foragewatch.launcher.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "dead-letters", description = "List the messages that a service could not use, or replay one.")
final class DeadLettersCommand extends Subcommand {
    private static final String PATH = "/admin/dead-letters";

    DeadLettersCommand(Environment environment, Terminal terminal) {
        super(environment, terminal);
    }

    @Override
    void run() throws IOException, InterruptedException {
        terminal.table(
                environment.api().get(PATH),
                List.of("id", "time", "topic", "key", "type", "bytes", "reason"),
                "No dead letters.");
    }

    @Command(name = "replay", description = "Send a dead letter back to its topic. It stays in the list.")
    void replay(@Parameters(paramLabel = "ID", description = "Its id in the list.") String id)
            throws IOException, InterruptedException {
        JsonNode letter = environment.api().post(PATH + "/" + Api.segment(id) + "/replay", Api.JSON.createObjectNode());
        terminal.print("Sent %s back to %s.".formatted(id, letter.path("topic").asText()));
    }
}
