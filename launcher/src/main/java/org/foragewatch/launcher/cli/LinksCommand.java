package org.foragewatch.launcher.cli;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.foragewatch.launcher.CommandFailedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "links",
        description = "Show the links that the built-in diets suggest, accept them, or remove a predator's.")
final class LinksCommand extends RevisionCommand {
    @Parameters(index = "0", paramLabel = "DATASET", description = "The dataset's name.")
    String dataset = "";

    @Option(names = "--accept", description = "Upload the suggested links.")
    boolean accept;

    @Option(names = "--remove", paramLabel = "PREDATOR", description = "Remove this predator's curated links.")
    String predator = "";

    LinksCommand(Environment environment, Terminal terminal) {
        super(environment, terminal);
    }

    @Override
    void run() throws IOException, InterruptedException {
        Api api = environment.api();
        if (!predator.isEmpty()) {
            if (accept) {
                throw new CommandFailedException("Give --accept or --remove, not both.");
            }
            follow(
                    api,
                    api.delete(Api.dataset(dataset) + "/links/"
                            + URLEncoder.encode(predator, StandardCharsets.UTF_8)
                                    .replace("+", "%20")));
            return;
        }
        var suggested = SuggestedLinks.of(api, dataset);
        suggested.print(terminal);
        if (accept && !suggested.rows().isEmpty()) {
            follow(api, suggested.accept());
        }
    }
}
