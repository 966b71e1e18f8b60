package org.foragewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.system.Replies.json;
import static org.foragewatch.system.RunningSystem.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A dataset of the running system, through the public API. Paths are relative to {@code /datasets/NAME}. */
public record RemoteDataset(RunningSystem system, String name) {
    public RequestSpecification request() {
        return system.api().basePath("/api/v1/datasets/" + name);
    }

    public JsonNode get(String path) {
        return json(request().get(path), 200);
    }

    /** Sends one file as a raw body, whatever the reply. */
    Response send(String filename, String content, Map<String, ?> options) {
        return request()
                .queryParam("filename", filename)
                .queryParams(options)
                .contentType("application/octet-stream")
                .body(content.getBytes(StandardCharsets.UTF_8))
                .post("/uploads");
    }

    /** Uploads a table that must make a revision, and returns its number. */
    public long upload(String csv) {
        return revisionOf(send("table.csv", csv, Map.of()));
    }

    long append(String csv) {
        return revisionOf(send("table.csv", csv, Map.of("mode", "append")));
    }

    /** Uploads texts, by file name, as one revision. */
    public long upload(Map<String, String> files) {
        RequestSpecification request = request();
        files.forEach((file, text) -> request.multiPart("file", file, text.getBytes(StandardCharsets.UTF_8)));
        return revisionOf(request.post("/uploads"));
    }

    /** Uploads a file, or a folder's files, as one revision. */
    public long upload(Path path) {
        RequestSpecification request = request();
        File[] files = Files.isDirectory(path) ? path.toFile().listFiles() : new File[] {path.toFile()};
        Stream.of(files).sorted().forEach(file -> request.multiPart("file", file));
        return revisionOf(request.post("/uploads"));
    }

    Response putSettings(String settings) {
        return request().contentType("application/json").body(settings).put("/settings");
    }

    Response retract(long revision) {
        return request().post("/revisions/" + revision + "/retraction");
    }

    static long revisionOf(Response created) {
        return json(created, 201).get("revision").asLong();
    }

    /** Waits for a kind's finding at this revision or a later one. */
    public JsonNode finding(String kind, long revision) {
        String path = "/findings/" + kind + "?wait=10&min_revision=" + revision;
        return json(eventually().until(() -> request().get(path), reply -> reply.statusCode() != 202), 200);
    }

    /** The tables of a finding that must be done. */
    JsonNode tables(String kind, long revision) {
        return tablesOf(finding(kind, revision));
    }

    static JsonNode tablesOf(JsonNode finding) {
        assertThat(finding.path("status").asText())
                .as("%s: %s", finding.path("kind"), finding.path("reason"))
                .isEqualTo("done");
        return finding.get("tables");
    }

    /** Waits until every kind has reached this revision, and returns their summaries. */
    public JsonNode awaitFindings(long revision) {
        return eventually()
                .until(
                        () -> get("/findings"),
                        all -> all.valueStream()
                                .allMatch(each -> each.get("revision").asLong() >= revision));
    }

    JsonNode history(String kind) {
        return get("/findings/" + kind + "/history?limit=500").get("items");
    }

    Response requestAnalysis(String body) {
        return request().contentType("application/json").body(body).post("/analyses");
    }

    /** Starts a reanalysis and returns its path. */
    String startAnalysis(String kind, long revision, String settings) {
        String body = "{\"kind\": \"%s\", \"revision\": %d, \"settings\": %s}".formatted(kind, revision, settings);
        return "/analyses/" + json(requestAnalysis(body), 202).get("id").asText();
    }

    JsonNode awaitAnalysis(String path) {
        return eventually()
                .until(
                        () -> get(path + "?wait=10"),
                        analysis -> !analysis.get("status").asText().matches("queued|running"));
    }

    /** The finding of a reanalysis. */
    JsonNode analyse(String kind, long revision, String settings) {
        return awaitAnalysis(startAnalysis(kind, revision, settings)).get("finding");
    }

    /** A series as {@code year=value} texts. */
    List<String> values(String query) {
        return get("/series?" + query)
                .get("rows")
                .valueStream()
                .map(row -> row.get("year") + "=" + row.get("value").asDouble())
                .toList();
    }
}
