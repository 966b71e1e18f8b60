package org.foragewatch.launcher.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.foragewatch.launcher.CommandFailedException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "analyse",
        aliases = "analyze",
        description = "Run one analysis with other settings or at another revision. Ctrl-C cancels it.")
final class AnalyseCommand extends Subcommand {
    private static final Set<String> UNDER_WAY = Set.of("queued", "running");

    @Parameters(index = "0", paramLabel = "DATASET", description = "The dataset's name.")
    String dataset = "";

    @Parameters(index = "1", paramLabel = "KIND", description = "The analysis, such as production or power.")
    String kind = "";

    @Option(
            names = "--set",
            paramLabel = "name=value",
            description = "A setting: lag=2, link_source=derived, thetas=0.25,0.5, parameters.h_x=0.5, or JSON.")
    List<String> assignments = new ArrayList<>();

    @Option(names = "--revision", paramLabel = "N", description = "The revision (default: the newest).")
    @Nullable
    Long revision;

    @Option(names = "--table", paramLabel = "NAME", description = "Print only this table, with all its rows.")
    @Nullable
    String table;

    @Option(names = "--json", description = "Print the whole finding as JSON.")
    boolean json;

    AnalyseCommand(Environment environment, Terminal terminal) {
        super(environment, terminal);
    }

    @Override
    void run() throws IOException, InterruptedException {
        Api api = environment.api();
        ObjectNode request = Api.JSON.createObjectNode().put("kind", kind);
        request.set("settings", Assignments.parse(assignments, describeKind(api).path("settings")));
        if (revision != null) {
            request.put("revision", revision);
        }
        String analyses = Api.dataset(dataset) + "/analyses";
        JsonNode analysis = await(
                api, analyses + "/" + api.post(analyses, request).path("id").asText());
        JsonNode finding = analysis.path("finding");
        if (!finding.isObject()) {
            throw new CommandFailedException(
                    "The analysis ended as " + analysis.path("status").asText() + ".");
        }
        if (json) {
            finding.toPrettyString().lines().forEach(terminal::print);
        }
        String status = finding.path("status").asText();
        if (!status.equals("done")) {
            throw new CommandFailedException(Terminal.printable("%s (%s): %s"
                    .formatted(
                            kind,
                            status.replace('_', ' '),
                            finding.path("reason").asText())));
        }
        if (!json) {
            new FindingView(terminal, finding).print(table);
        }
    }

    private JsonNode describeKind(Api api) throws IOException, InterruptedException {
        JsonNode kinds = api.get("/kinds");
        List<String> names =
                kinds.valueStream().map(each -> each.path("kind").asText()).toList();
        if (!names.contains(kind)) {
            throw new CommandFailedException(
                    "There is no analysis '%s'; use one of %s.".formatted(kind, String.join(", ", names)));
        }
        return kinds.path(names.indexOf(kind));
    }

    private JsonNode await(Api api, String path) throws IOException, InterruptedException {
        var ended = new AtomicBoolean();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (!ended.get()) {
                cancel(api, path);
            }
        }));
        var progress = new ProgressView(terminal);
        while (true) {
            JsonNode analysis = api.poll(path + "?wait=1");
            if (!UNDER_WAY.contains(analysis.path("status").asText())) {
                ended.set(true);
                return analysis;
            }
            progress.show(
                    ProgressView.label(kind + " is " + analysis.path("status").asText(), analysis.path("progress")));
        }
    }

    private void cancel(Api api, String path) {
        try {
            terminal.note("The analysis is " + api.delete(path).path("status").asText() + ".");
        } catch (IOException | InterruptedException | CommandFailedException e) {
            terminal.note("Could not cancel the analysis: " + e.getMessage());
        }
    }
}
