package org.foragewatch.launcher.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.foragewatch.launcher.CommandFailedException;
import org.foragewatch.launcher.local.Component;
import org.foragewatch.launcher.local.LocalSystem;
import org.foragewatch.launcher.local.Ports;
import org.foragewatch.launcher.local.Servers;
import picocli.CommandLine.Command;

@Command(name = "status", description = "Show each process's health and lag, and each dataset's revision.")
final class StatusCommand extends Subcommand {
    StatusCommand(Environment environment, Terminal terminal) {
        super(environment, terminal);
    }

    @Override
    void run() throws IOException, InterruptedException {
        environment.requireLocal("status");
        LocalSystem system = environment.system();
        boolean supervised = system.process(Component.SUPERVISOR).isPresent();
        if (supervised && system.address().isEmpty()) {
            printProcesses(system, Api.JSON.missingNode());
            throw new CommandFailedException("ForageWatch is starting or stopping.");
        }
        Api api = environment.api();
        JsonNode status = statusOrNothing(api);
        printProcesses(system, status.path("services"));
        printStalls(status.path("stalled"));
        if (!supervised) {
            throw new CommandFailedException("The supervisor has gone. ./foragewatch up starts everything afresh.");
        }
        if (!status.path("ready").asBoolean()) {
            throw new CommandFailedException("ForageWatch is not ready. ./foragewatch logs may say why.");
        }
        printDatasets(api.get("/datasets"));
        terminal.print("");
        terminal.print("ForageWatch is ready at " + api.address()
                + (status.path("stalled").isEmpty() ? "" : ", but some work has stalled"));
    }

    /** The table of processes matters most when the front door does not answer. */
    private static JsonNode statusOrNothing(Api api) throws IOException, InterruptedException {
        try {
            return api.status();
        } catch (CommandFailedException e) {
            return Api.JSON.missingNode();
        }
    }

    private void printProcesses(LocalSystem system, JsonNode services) throws IOException {
        Ports ports = Ports.read(environment.home());
        Servers servers = Servers.read(environment.home());
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("process", "state", "pid", "address", "lag"));
        for (Component component : Component.values()) {
            Optional<ProcessHandle> process = system.process(component);
            JsonNode service = services.path(component.toString());
            Optional<String> external = servers.external(component);
            rows.add(List.of(
                    component.toString(),
                    process.isEmpty() && (external.isEmpty() || service.isMissingNode())
                            ? external.map(address -> "unknown").orElse("stopped")
                            : health(service),
                    process.map(handle -> String.valueOf(handle.pid())).orElse(""),
                    component == Component.SUPERVISOR ? "" : external.orElse(ports.address(component)),
                    service.path("lag").asText("")));
        }
        terminal.table(rows);
    }

    private static String health(JsonNode service) {
        if (service.isMissingNode()) {
            return "running";
        }
        return service.path("ready").asBoolean() ? "ready" : "not ready";
    }

    private void printStalls(JsonNode stalled) {
        if (!stalled.isEmpty()) {
            terminal.print("");
            terminal.print("Stalled, with no progress for over a minute:");
            terminal.table(stalled, List.of("what", "dataset", "seconds"), "");
        }
    }

    private void printDatasets(JsonNode datasets) {
        terminal.print("");
        if (datasets.isEmpty()) {
            terminal.print("  No dataset yet. Add one with ./foragewatch import.");
            return;
        }
        List<String> columns = List.of("dataset", "revision", "stocks", "series", "rows", "updated_at");
        List<List<String>> rows = new ArrayList<>(List.of(columns));
        for (JsonNode dataset : datasets) {
            List<String> row = new ArrayList<>();
            columns.forEach(column -> row.add(dataset.path(column).asText("")));
            row.add(dataset.path("synthetic").asBoolean() ? "synthetic" : "");
            rows.add(row);
        }
        terminal.table(rows);
    }
}
