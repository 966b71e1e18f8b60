package org.foragewatch.report.forwarding;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.smallrye.mutiny.vertx.MultiHelper;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import jakarta.inject.Singleton;
import java.io.InputStream;
import java.time.Duration;
import java.util.function.Function;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.web.Api;
import org.foragewatch.web.Problem;
import org.foragewatch.web.ProblemException;

/** The ingest service, over HTTP. Its problems are passed on as they are. */
@Singleton
public final class Ingest {

    static final Problem UNREACHABLE = Problem.of(503, "The ingest service is not reachable. Try again shortly.");

    private static final Problem BUSY =
            Problem.of(429, "The ingest service is busy with other reads. Try again shortly.");
    private static final int CONNECTIONS = 128;
    private static final Duration OWN_CALL_TIMEOUT = Duration.ofSeconds(60);
    private static final Duration CONNECTION_WAIT = Duration.ofSeconds(30);

    // Apart, so that slow uploads and downloads cannot take the connections that checking a token needs.
    private final HttpClient ownCalls;
    private final HttpClient forwarded;
    private final String url;
    private final String ownToken;

    Ingest(
            Vertx vertx,
            @ConfigProperty(name = "foragewatch.ingest-url") String url,
            @ConfigProperty(name = "foragewatch.token") String ownToken) {
        this.ownToken = ownToken.strip();
        this.ownCalls = newClient(vertx);
        this.forwarded = newClient(vertx);
        this.url = url;
    }

    private static HttpClient newClient(Vertx vertx) {
        return vertx.createHttpClient(
                new HttpClientOptions().setConnectTimeout(2000), new PoolOptions().setHttp1MaxSize(CONNECTIONS));
    }

    public static boolean isUnreachable(Throwable failure) {
        return failure instanceof ProblemException known && known.problem().status() == UNREACHABLE.status();
    }

    public static boolean isNotFound(Throwable failure) {
        return failure instanceof ProblemException known && known.problem().status() == 404;
    }

    /** Reads a route under the API's root, for a caller whom the guard has already let through. */
    public <T> Uni<T> get(String route, Class<T> type) {
        return getAs(ownToken, route, type);
    }

    /** The same for a reply that may not fit the heap, which is fetched as it is read. Blocks. */
    public InputStream stream(String route) {
        HttpClientResponse response = exchange(
                        HttpMethod.GET, route, ownToken, head -> Future.succeededFuture(head.pause()))
                .await()
                .indefinitely();
        if (response.statusCode() != 200) {
            response.resume();
            throw (response.statusCode() == 429 ? BUSY : UNREACHABLE).asException();
        }
        return new ChunkStream(MultiHelper.toMulti(response)
                .ifNoItem()
                .after(OWN_CALL_TIMEOUT)
                .fail()
                .onFailure()
                .transform(failure -> UNREACHABLE.asException()));
    }

    <T> Uni<T> getAs(String token, String route, Class<T> type) {
        return call(HttpMethod.GET, route, token).map(json -> Json.read(json, type));
    }

    public Uni<Void> post(String route) {
        return call(HttpMethod.POST, route, ownToken).replaceWithVoid();
    }

    public Uni<Void> delete(String route) {
        return call(HttpMethod.DELETE, route, ownToken).replaceWithVoid();
    }

    public <T> Uni<T> delete(String route, Class<T> reply) {
        return call(HttpMethod.DELETE, route, ownToken).map(json -> Json.read(json, reply));
    }

    /** Begins a client's request, which is to be passed on. */
    Future<HttpClientRequest> forward(HttpMethod method, String uri) {
        return open(forwarded, method, uri);
    }

    private Future<HttpClientRequest> open(HttpClient client, HttpMethod method, String uri) {
        return client.request(new RequestOptions()
                .setMethod(method)
                .setAbsoluteURI(url)
                .setURI(uri)
                .setConnectTimeout(CONNECTION_WAIT.toMillis()));
    }

    private record Reply(int status, String body) {}

    private <T> Uni<T> exchange(
            HttpMethod method, String route, String token, Function<HttpClientResponse, Future<T>> read) {
        return Uni.createFrom()
                .completionStage(() -> open(ownCalls, method, Api.ROOT + route)
                        .compose(request -> request.putHeader("Authorization", "Bearer " + token)
                                .idleTimeout(OWN_CALL_TIMEOUT.toMillis())
                                .send()
                                .compose(read))
                        .toCompletionStage())
                .onFailure()
                .transform(failure -> UNREACHABLE.asException());
    }

    private Uni<String> call(HttpMethod method, String route, String token) {
        return exchange(
                        method,
                        route,
                        token,
                        response -> response.body().map(body -> new Reply(response.statusCode(), body.toString(UTF_8))))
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
