package org.foragewatch.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.regex.Pattern;
import org.foragewatch.science.analysis.Json;
import org.jspecify.annotations.Nullable;

/** The public API of a system on this machine. */
final class FrontDoor {

    // Written-out names only: nothing is looked up, so the load and the token cannot reach another machine.
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127\\.0\\.0\\.1|\\[::1]");
    private static final int LONGEST_WAIT_SECONDS = 120;
    private static final int WAITS = 5;

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final URI datasets;
    private final String token;

    FrontDoor(URI url, @Nullable String token) {
        BenchmarkException.require(
                "http".equals(url.getScheme())
                        && LOOPBACK.matcher(String.valueOf(url.getHost())).matches(),
                "--url must be a system on this machine, such as http://127.0.0.1:8080");
        if (token == null || token.isBlank()) {
            throw new BenchmarkException("--url needs the system's token in FORAGEWATCH_TOKEN");
        }
        this.token = token.strip();
        datasets = url.resolve("/api/v1/datasets/");
    }

    /** Uploads one file, and returns the revision that it made. */
    long upload(String dataset, String filename, byte[] body) throws IOException, InterruptedException {
        HttpResponse<String> reply = send(request(dataset + "/uploads?filename=" + filename)
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", "application/octet-stream")
                .POST(HttpRequest.BodyPublishers.ofByteArray(body)));
        BenchmarkException.require(
                reply.statusCode() == 201, "An upload was answered " + reply.statusCode() + ": " + reply.body());
        return Json.read(reply.body(), JsonNode.class).get("revision").asLong();
    }

    /**
     * Waits until those kinds' findings have reached the revision and have been received whole. The system holds each
     * request until it has the answer, and all are asked at once, so none of the delay is this client's.
     */
    void await(String dataset, List<String> kinds, long revision) throws InterruptedException {
        List<CompletableFuture<Void>> findings = kinds.stream()
                .map(kind -> finding(dataset, kind, revision, WAITS))
                .toList();
        try {
            for (CompletableFuture<Void> finding : findings) {
                finding.get();
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof BenchmarkException refusal
                    ? refusal
                    : new BenchmarkException("The wait for a finding broke off: " + e.getCause());
        }
    }

    private CompletableFuture<Void> finding(String dataset, String kind, long revision, int waitsLeft) {
        BenchmarkException.require(
                waitsLeft > 0, "No " + kind + " finding came in " + WAITS * LONGEST_WAIT_SECONDS + " seconds");
        String path = "%s/findings/%s?min_revision=%s&wait=%s".formatted(dataset, kind, revision, LONGEST_WAIT_SECONDS);
        return client.sendAsync(request(path).build(), HttpResponse.BodyHandlers.discarding())
                .thenCompose(reply -> switch (reply.statusCode()) {
                    case 200 -> CompletableFuture.completedFuture(null);
                    case 202 -> finding(dataset, kind, revision, waitsLeft - 1);
                    default ->
                        throw new BenchmarkException("The " + kind + " finding was answered " + reply.statusCode());
                });
    }

    /** Asks for a reanalysis, and returns its finding once that has been received whole. */
    JsonNode reanalyse(String dataset, String kind, ObjectNode settings) throws IOException, InterruptedException {
        HttpResponse<String> accepted = send(request(dataset + "/analyses")
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(
                        Json.write(Json.object().put("kind", kind).set("settings", settings)))));
        BenchmarkException.require(
                accepted.statusCode() == 202,
                "A reanalysis was answered " + accepted.statusCode() + ": " + accepted.body());
        String id = Json.read(accepted.body(), JsonNode.class).path("id").asText();
        JsonNode ended = Json.read(
                send(request("%s/analyses/%s?wait=%s".formatted(dataset, id, LONGEST_WAIT_SECONDS)))
                        .body(),
                JsonNode.class);
        BenchmarkException.require(
                ended.path("status").asText().equals("done"),
                "A reanalysis is %s, not done. %s"
                        .formatted(
                                ended.path("status").asText(),
                                ended.at("/finding/reason").asText("")));
        return ended.path("finding");
    }

    /** A failed finding comes quickly, and must not pass for a fast one. */
    void requireNoFailure(String dataset) throws IOException, InterruptedException {
        for (JsonNode finding : Json.read(send(request(dataset + "/findings")).body(), JsonNode.class)) {
            BenchmarkException.require(
                    !finding.path("status").asText().equals("failed"),
                    finding.path("kind").asText() + " failed: "
                            + finding.path("reason").asText());
        }
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(datasets.resolve(path)).timeout(Duration.ofSeconds(2L * LONGEST_WAIT_SECONDS));
    }

    private HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        try {
            return client.send(request.build(), HttpResponse.BodyHandlers.ofString());
        } catch (ConnectException e) {
            throw new BenchmarkException(
                    "Nothing answers at " + datasets.getAuthority() + "; start it with ./foragewatch up");
        }
    }
}
