package org.foragewatch.launcher.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.foragewatch.launcher.CommandFailedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "follow",
        description = "Follow an agency: bring its assessments in now, and each new one as it appears.")
final class FollowCommand extends RevisionCommand {
    /** By then the stocks that arrive no longer wait for one that keeps failing. */
    private static final int MOST_CHECKS = 3;

    private static final long POLL_MILLIS = 200;

    @Parameters(index = "0", paramLabel = "DATASET", description = "The dataset's name. A new one is created.")
    String dataset = "";

    @Parameters(index = "1", paramLabel = "AGENCY", description = "ices, or stock-smart for NOAA's Stock SMART.")
    String agency = "";

    @Option(names = "--ecoregion", paramLabel = "NAME", description = "One of ICES's, such as \"Baltic Sea\".")
    String ecoregion = "";

    @Option(
            names = {"--stocks", "--stock"},
            split = ",",
            paramLabel = "STOCK",
            description = "ICES's codes, or Stock SMART's ids or names.")
    List<String> stocks = new ArrayList<>();

    @Option(
            names = "--every",
            paramLabel = "DURATION",
            description = "How often to check, such as P1W. By default P1D, daily.")
    String every = "P1D";

    @Option(names = "--accept-links", description = "Accept the links that the built-in diets suggest.")
    boolean acceptLinks;

    FollowCommand(Environment environment, Terminal terminal) {
        super(environment, terminal);
    }

    @Override
    void run() throws IOException, InterruptedException {
        Api api = environment.api();
        ObjectNode request = Api.JSON
                .createObjectNode()
                .put("agency", agency)
                .put("ecoregion", ecoregion)
                .put("every", every);
        stocks.forEach(request.putArray("stocks")::add);
        String id =
                api.post(Api.dataset(dataset) + "/sources", request).path("id").asText();
        terminal.note("Asking " + agency + " for its assessments");
        JsonNode check = awaitCheck(api, id);
        for (int checks = 1; checks < MOST_CHECKS && check.path("held_back").asBoolean(); checks++) {
            terminal.note(check.path("detail").asText());
            api.post(Api.dataset(dataset) + "/sources/" + id + "/checks?wait=0", Api.JSON.createObjectNode());
            check = awaitCheck(api, id);
        }
        if (check.path("status").asText().equals("failed")) {
            throw new CommandFailedException(
                    "The check failed. %s%nIt will be tried again by itself. To stop that, run ./foragewatch unfollow %s."
                            .formatted(check.path("detail").asText(), dataset));
        }
        long revision = check.path("revision").asLong();
        boolean changed = check.path("status").asText().equals("changed");
        terminal.print("%s follows %s, and is at revision %d. %s"
                .formatted(dataset, agency, revision, check.path("detail").asText()));
        if (changed) {
            JsonNode stored = api.get(Api.dataset(dataset) + "/revisions?limit=1&before=" + (revision + 1))
                    .at("/items/0");
            new ReceiptView(terminal).printWarnings(stored, verbose ? Integer.MAX_VALUE : ReceiptView.WARNINGS_SHOWN);
        }
        var suggested = SuggestedLinks.of(api, dataset);
        if (acceptLinks && !suggested.rows().isEmpty()) {
            revision = suggested.accept().path("revision").asLong();
            changed = true;
            printAccepted(suggested);
            suggested.printObstacles(terminal);
        }
        conclude(api, dataset, revision, changed);
    }

    private JsonNode awaitCheck(Api api, String id) throws IOException, InterruptedException {
        while (true) {
            JsonNode source = api.poll(Api.dataset(dataset) + "/sources")
                    .valueStream()
                    .filter(each -> each.path("id").asText().equals(id))
                    .findFirst()
                    .orElseThrow(() -> new CommandFailedException("The source was removed meanwhile."));
            if (!source.path("checking").asBoolean()) {
                return source.path("last_check");
            }
            Thread.sleep(POLL_MILLIS);
        }
    }

    private void printAccepted(SuggestedLinks suggested) {
        terminal.print("Accepted %s, from %s. Another diet can reverse a finding."
                .formatted(
                        ReceiptView.count(suggested.usable().size(), "link"),
                        ReceiptView.some(suggested.rows().findValuesAsText("source").stream()
                                .distinct())));
        if (verbose) {
            suggested.print(terminal);
        }
    }
}
