package org.foragewatch.system;

import static org.foragewatch.system.Replies.column;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** All that a dataset has told its users, which must outlast a rebuild and a restore. */
record Testimony(
        List<JsonNode> revisions,
        JsonNode series,
        List<JsonNode> findings,
        List<JsonNode> histories,
        List<JsonNode> reanalyses) {
    static Testimony of(RemoteDataset dataset) {
        List<JsonNode> findings = Drill.findings(dataset);
        return new Testimony(
                Drill.revisions(dataset),
                dataset.get("/series"),
                findings,
                findings.stream()
                        .map(finding -> dataset.history(finding.get("kind").asText()))
                        .toList(),
                column(dataset.get("/analyses"), "id").stream()
                        .map(id -> dataset.awaitAnalysis("/analyses/" + id))
                        .toList());
    }
}
