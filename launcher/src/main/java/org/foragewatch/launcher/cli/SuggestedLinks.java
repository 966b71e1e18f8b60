package org.foragewatch.launcher.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;

/** The links that the built-in diets suggest for a dataset. */
record SuggestedLinks(Api api, String dataset, JsonNode rows) {

    static SuggestedLinks of(Api api, String dataset) throws IOException, InterruptedException {
        return new SuggestedLinks(
                api, dataset, api.get(Api.dataset(dataset) + "/suggestions").path("rows"));
    }

    void print(Terminal terminal) {
        terminal.table(
                rows, List.of("predator", "prey", "role", "diet_share", "years", "source"), "No link is suggested.");
        printObstacles(terminal);
    }

    void printObstacles(Terminal terminal) {
        rows.valueStream()
                .filter(SuggestedLinks::isObstructed)
                .forEach(row -> terminal.print("Left out: %s as prey of %s. %s"
                        .formatted(
                                row.path("prey").asText(),
                                row.path("predator").asText(),
                                row.path("obstacle").asText())));
    }

    /** Those that {@link #accept} takes. */
    List<JsonNode> usable() {
        return rows.valueStream().filter(row -> !isObstructed(row)).toList();
    }

    private static boolean isObstructed(JsonNode row) {
        return !row.path("obstacle").asText().isEmpty();
    }

    /** Uploads them, and returns the receipt. */
    JsonNode accept() throws IOException, InterruptedException {
        ArrayNode links = Api.JSON.createArrayNode();
        usable().forEach(row -> links.add(row.<ObjectNode>deepCopy().retain("predator", "prey", "role")));
        return api.post(Api.dataset(dataset) + "/uploads?filename=suggested-links.json", links);
    }
}
