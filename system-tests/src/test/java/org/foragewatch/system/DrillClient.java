package org.foragewatch.system;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.Future;

/** A client that is light enough to make load, and that reports a broken connection as status 0. */
final class DrillClient {
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String token;

    record Reply(int status, String body) {
        boolean isSuccess() {
            return status / 100 == 2;
        }

        boolean isOutage() {
            return status == 0 || status == 503 || status == 429;
        }
    }

    DrillClient(RunningSystem system) {
        token = system.token();
    }

    CompletableFuture<Reply> append(RemoteDataset dataset, String filename, String csv) {
        return post(
                request(dataset, "/uploads?mode=append&filename=" + filename).header("Content-Type", "text/csv"), csv);
    }

    CompletableFuture<Reply> analyse(RemoteDataset dataset, String idempotencyKey, String body) {
        return post(
                request(dataset, "/analyses")
                        .header("Content-Type", "application/json")
                        .header("Idempotency-Key", idempotencyKey),
                body);
    }

    /** Hands each line of the dataset's live events to the listener, until the result is cancelled. */
    Future<?> listen(RemoteDataset dataset, Flow.Subscriber<String> listener) {
        return http.sendAsync(request(dataset, "/events").build(), BodyHandlers.fromLineSubscriber(listener));
    }

    private CompletableFuture<Reply> post(HttpRequest.Builder request, String body) {
        return http.sendAsync(request.POST(BodyPublishers.ofString(body)).build(), BodyHandlers.ofString())
                .thenApply(response -> new Reply(response.statusCode(), response.body()))
                .exceptionally(failure -> new Reply(0, failure.toString()));
    }

    private HttpRequest.Builder request(RemoteDataset dataset, String path) {
        return HttpRequest.newBuilder(
                        URI.create(dataset.system().baseUrl() + "/api/v1/datasets/" + dataset.name() + path))
                .header("Authorization", "Bearer " + token)
                .timeout(Duration.ofMinutes(1));
    }
}
