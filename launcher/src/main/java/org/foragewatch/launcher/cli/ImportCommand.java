package org.foragewatch.launcher.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.foragewatch.launcher.cli.Sources.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Upload files as one revision, wait for the findings and say what changed.")
final class ImportCommand extends RevisionCommand {
    @Parameters(index = "0", paramLabel = "DATASET", description = "The dataset's name. A new one is created.")
    String dataset = "";

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "PATH_OR_URL",
            description = "A file, a folder of files, or an http(s) URL.")
    List<String> locations = new ArrayList<>();

    @Option(
            names = {"--dry-run", "--dry_run"},
            description = "Say what would be understood and changed, and store nothing.")
    boolean dryRun;

    private final UploadFlags uploadFlags = new UploadFlags();

    ImportCommand(Environment environment, Terminal terminal) {
        super(environment, terminal);
    }

    CommandSpec withUploadOptions() {
        return uploadFlags.addTo(this);
    }

    @Override
    void run() throws IOException, InterruptedException {
        Api api = environment.api();
        Map<String, String> options = uploadFlags.given();
        if (dryRun) {
            options.put("dry_run", "true");
        }
        JsonNode receipt;
        try (var sources = new Sources(environment, terminal)) {
            List<Source> files = new ArrayList<>();
            for (String location : locations) {
                files.addAll(sources.resolve(location));
            }
            terminal.note("Uploading " + ReceiptView.some(files.stream().map(Source::name)));
            receipt = Uploads.send(api, dataset, files, options);
        }
        follow(api, receipt);
    }
}
