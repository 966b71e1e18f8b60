package org.foragewatch.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** More requests to one route at once than a service has shared workers. */
class FloodTest {
    private static final int REQUESTS = 260;
    private static final RemoteDataset DATASET = RunningSystem.get().newDataset("flood");

    @BeforeAll
    static void upload() {
        DATASET.upload("stock,name\nsprat,Sprat\n");
        DATASET.awaitFindings(DATASET.upload("stock,name\ncod,Cod\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/findings/links/conclusions", "/stocks?revision=1"})
    void everyCostlyReadOfAFloodIsAnsweredOrToldToComeBack(String route) {
        assertThat(flood(route)).contains(200).isSubsetOf(200, 429);
    }

    @Test
    void exportsPastAShortQueueAreToldToComeBack() {
        assertThat(flood("/export")).containsOnly(200, 429);
        assertThat(DATASET.request().get("/export").statusCode()).isEqualTo(200);
    }

    /** The statuses of the replies. A finding must be served meanwhile. */
    private static List<Integer> flood(String route) {
        HttpClient http =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        var replies = Stream.generate(() -> get(http, route)).limit(REQUESTS).toList();

        assertThat(get(http, "/findings/links").join().statusCode()).isEqualTo(200);
        List<HttpResponse<Void>> answered =
                replies.stream().map(CompletableFuture::join).toList();
        assertThat(answered)
                .filteredOn(reply -> reply.statusCode() == 429)
                .allMatch(reply -> reply.headers().firstValue("Retry-After").isPresent());
        return answered.stream().map(HttpResponse::statusCode).toList();
    }

    private static CompletableFuture<HttpResponse<Void>> get(HttpClient http, String route) {
        URI uri = URI.create(DATASET.system().baseUrl() + "/api/v1/datasets/" + DATASET.name() + route);
        return http.sendAsync(
                HttpRequest.newBuilder(uri).timeout(RunningSystem.PATIENCE).build(), BodyHandlers.discarding());
    }
}
