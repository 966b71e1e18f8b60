package org.foragewatch.launcher.cli;

import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "retract", description = "Make a new revision, as if an earlier upload had never come.")
final class RetractCommand extends RevisionCommand {
    @Parameters(index = "0", paramLabel = "DATASET", description = "The dataset's name.")
    String dataset = "";

    @Parameters(index = "1", paramLabel = "N", description = "The revision that the upload made.")
    long revision;

    RetractCommand(Environment environment, Terminal terminal) {
        super(environment, terminal);
    }

    @Override
    void run() throws IOException, InterruptedException {
        Api api = environment.api();
        String path = Api.dataset(dataset) + "/revisions/" + revision + "/retraction";
        follow(api, api.post(path, "application/json", BodyPublishers.noBody()));
    }
}
