package org.foragewatch.report.forwarding;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.web.Api;
import org.foragewatch.web.Problem;
import org.foragewatch.web.ProblemException;

/** The ingest service, over HTTP. Its problems are passed on as they are. */
@Singleton
public final class Ingest {

    static final Problem AWAY = Problem.of(503, "The ingest service is not reachable. Try again shortly.");

    private static final int CONNECTIONS = 128;
    private static final Duration OWN_CALL_TIMEOUT = Duration.ofSeconds(60);

    private final HttpClient client;
    private final String url;

    Ingest(Vertx vertx, @ConfigProperty(name = "foragewatch.ingest-url") String url) {
        this.client = vertx.createHttpClient(
                new HttpClientOptions().setConnectTimeout(2000), new PoolOptions().setHttp1MaxSize(CONNECTIONS));
        this.url = url;
    }

    public static boolean isAway(Throwable failure) {
        return failure instanceof ProblemException known && known.problem().status() == AWAY.status();
    }

    /** Reads a route under the API's root. */
    public <T> Uni<T> get(String route, Class<T> type) {
        return call(HttpMethod.GET, route, Map.of()).map(json -> Json.read(json, type));
    }

    public Uni<Void> delete(String route, String authorization) {
        return call(HttpMethod.DELETE, route, Map.of("Authorization", authorization))
                .replaceWithVoid();
    }

    Future<HttpClientRequest> open(HttpMethod method, String uri) {
        return client.request(
                new RequestOptions().setMethod(method).setAbsoluteURI(url).setURI(uri));
    }

    private record Reply(int status, String body) {}

    private Uni<String> call(HttpMethod method, String route, Map<String, String> headers) {
        return Uni.createFrom()
                .completionStage(() -> open(method, Api.ROOT + route)
                        .compose(request -> {
                            headers.forEach(request::putHeader);
                            return request.idleTimeout(OWN_CALL_TIMEOUT.toMillis())
                                    .send()
                                    .compose(response -> response.body()
                                            .map(body -> new Reply(response.statusCode(), body.toString(UTF_8))));
                        })
                        .toCompletionStage())
                .onFailure()
                .transform(failure -> AWAY.asException())
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .map(reply -> {
                    if (reply.status() >= 400) {
                        throw Problem.of(
                                        reply.status(),
                                        Json.read(reply.body(), JsonNode.class)
                                                .path("detail")
                                                .asText())
                                .asException();
                    }
                    return reply.body();
                });
    }
}
