package org.foragewatch.launcher.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import org.foragewatch.launcher.CommandFailedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "delete",
        description = "Erase a dataset, with its history, findings, webhooks and tokens. There is no undoing it.")
final class DeleteCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "DATASET", description = "The dataset's name.")
    String dataset = "";

    @Option(
            names = {"-y", "--yes"},
            description = "Do not ask for its name as a confirmation.")
    boolean confirmed;

    DeleteCommand(Environment environment, Terminal terminal) {
        super(environment, terminal);
    }

    @Override
    void run() throws IOException, InterruptedException {
        Api api = environment.api();
        String path = Api.dataset(dataset);
        if (!confirmed) {
            confirm(api.get(path));
        }
        api.delete(path);
        terminal.print("Erased %s. Earlier backups still hold it, and so does Kafka until its records expire."
                .formatted(dataset));
    }

    private void confirm(JsonNode summary) throws IOException {
        terminal.note(
                "This erases %s for good: %s stocks, and revisions 1 to %s with their findings. Type its name to go on:"
                        .formatted(dataset, summary.path("stocks"), summary.path("revision")));
        String answer = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).readLine();
        if (answer == null || !answer.strip().equals(dataset)) {
            throw new CommandFailedException("Nothing was erased. Type the dataset's name, or pass --yes.");
        }
    }
}
