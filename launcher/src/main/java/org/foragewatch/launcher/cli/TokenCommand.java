package org.foragewatch.launcher.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "token", description = "Create, list and revoke named tokens.", synopsisSubcommandLabel = "COMMAND")
final class TokenCommand {
    private final Environment environment;
    private final Terminal terminal;

    TokenCommand(Environment environment, Terminal terminal) {
        this.environment = environment;
        this.terminal = terminal;
    }

    @Command(name = "create", description = "Make a token and print it. It cannot be shown again.")
    void create(
            @Parameters(paramLabel = "NAME", description = "Who holds it, as the revision log will say.") String name,
            @Option(names = "--role", required = true, paramLabel = "ROLE", description = "reader, writer or admin.")
                    String role,
            @Option(names = "--dataset", paramLabel = "DATASET", description = "Its only dataset (default: all).")
                    @Nullable
                    String dataset)
            throws IOException, InterruptedException {
        ObjectNode request = Api.JSON.createObjectNode().put("name", name).put("role", role);
        if (dataset != null) {
            request.put("dataset", dataset);
        }
        JsonNode made = environment.api().post("/tokens", request);
        terminal.note("Created %s, %s on %s. Keep the token: it cannot be shown again."
                .formatted(name, role, dataset == null ? "all datasets" : dataset));
        terminal.print(made.path("token").asText());
    }

    @Command(name = "list", description = "Show every token's holder and role, revoked ones too.")
    void list() throws IOException, InterruptedException {
        terminal.table(
                environment.api().get("/tokens"),
                List.of("name", "role", "dataset", "created_at", "revoked_at"),
                "No named token yet.");
    }

    @Command(name = "revoke", description = "Make a token useless from now on.")
    void revoke(@Parameters(paramLabel = "NAME", description = "The token's name.") String name)
            throws IOException, InterruptedException {
        environment.api().delete("/tokens/" + Api.segment(name));
        terminal.print("Revoked " + name + ".");
    }
}
