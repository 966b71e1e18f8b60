package org.foragewatch.launcher.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.foragewatch.launcher.CommandFailedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "unfollow", description = "Stop following a dataset's agencies. Their data stay.")
final class UnfollowCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "DATASET", description = "The dataset's name.")
    String dataset = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "AGENCY_OR_ID",
            description = "Only this agency, or this source.")
    String only = "";

    UnfollowCommand(Environment environment, Terminal terminal) {
        super(environment, terminal);
    }

    @Override
    void run() throws IOException, InterruptedException {
        Api api = environment.api();
        String path = Api.dataset(dataset) + "/sources";
        List<JsonNode> sources = api.get(path)
                .valueStream()
                .filter(source -> only.isEmpty()
                        || Stream.of("agency", "id")
                                .anyMatch(field -> source.path(field).asText().equalsIgnoreCase(only)))
                .toList();
        if (sources.isEmpty()) {
            throw new CommandFailedException(
                    dataset + " follows " + (only.isEmpty() ? "no agency." : "no such source."));
        }
        for (JsonNode source : sources) {
            api.delete(path + "/" + Api.segment(source.path("id").asText()));
            Stream<String> followed = Stream.concat(
                            Stream.of(source.path("ecoregion")),
                            source.path("stocks").valueStream())
                    .filter(JsonNode::isTextual)
                    .map(JsonNode::asText);
            terminal.print("%s no longer follows %s (%s). Its data stay."
                    .formatted(dataset, source.path("agency").asText(), ReceiptView.some(followed)));
        }
    }
}
