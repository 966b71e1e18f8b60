package org.foragewatch.report.forwarding;

import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.foragewatch.web.Api;
import org.foragewatch.web.Problem;
import org.foragewatch.web.RequestGuard;
import org.foragewatch.web.access.AccessGuard;

/** Streams the routes that ingest answers to it and back, holding neither body in memory. */
@Singleton
final class IngestProxy {

    private static final Map<HttpMethod, List<String>> ROUTES = Map.of(
            HttpMethod.GET,
            List.of(
                    "/upload-options",
                    "/caller",
                    "/tokens",
                    "/datasets",
                    "/datasets/:d",
                    "/datasets/:d/revisions",
                    "/datasets/:d/settings",
                    "/datasets/:d/series",
                    "/datasets/:d/inventory",
                    "/datasets/:d/stocks",
                    "/datasets/:d/reference-points",
                    "/datasets/:d/links",
                    "/datasets/:d/suggestions",
                    "/datasets/:d/sources",
                    "/datasets/:d/files"),
            HttpMethod.POST,
            List.of(
                    "/tokens",
                    "/admin/rebuild",
                    "/admin/refresh/:d",
                    "/datasets/:d/uploads",
                    "/datasets/:d/revisions/:n/retraction",
                    "/datasets/:d/sources",
                    "/datasets/:d/sources/:id/checks",
                    "/datasets/:d/analyses"),
            HttpMethod.DELETE,
            List.of("/tokens/:name", "/datasets/:d/links/:predator", "/datasets/:d/sources/:id"),
            HttpMethod.PATCH,
            List.of("/datasets/:d", "/datasets/:d/settings"),
            HttpMethod.PUT,
            List.of("/datasets/:d/settings"));

    private static final List<String> REQUEST_HEADERS = List.of("Content-Type", "Content-Length", "Idempotency-Key");
    private static final List<String> RESPONSE_HEADERS =
            List.of("Content-Type", "Content-Length", "Location", "Retry-After", "WWW-Authenticate");

    /** Enough to read the largest upload after those before it. */
    private static final Duration LONGEST_ANSWER = Duration.ofMinutes(15);

    private final Ingest ingest;
    private final RequestGuard guard;

    IngestProxy(Ingest ingest, RequestGuard guard) {
        this.ingest = ingest;
        this.guard = guard;
    }

    void install(@Observes Router router) {
        ROUTES.forEach((method, paths) ->
                paths.forEach(path -> router.route(method, Api.ROOT + path).handler(this::forward)));
    }

    private void forward(RoutingContext context) {
        HttpServerRequest request = context.request().pause();
        String uri = context.normalizedPath() + (request.query() == null ? "" : "?" + request.query());
        ingest.forward(request.method(), uri)
                .compose(upstream -> {
                    send(context, upstream);
                    return upstream.response().onSuccess(response -> relay(response, context.response()));
                })
                .onFailure(failure -> refuse(context, Ingest.UNREACHABLE));
    }

    private void send(RoutingContext context, HttpClientRequest upstream) {
        HttpServerRequest request = context.request();
        REQUEST_HEADERS.forEach(
                name -> request.headers().getAll(name).forEach(value -> upstream.putHeader(name, value)));
        AccessGuard.tokenOf(context).ifPresent(token -> upstream.putHeader("Authorization", "Bearer " + token));
        upstream.exceptionHandler(failure -> refuse(context, Ingest.UNREACHABLE));
        if (request.isEnded() || request.method().equals(HttpMethod.GET)) {
            upstream.headers().remove("Content-Length");
            end(upstream);
            request.resume();
            return;
        }
        if ("100-continue".equalsIgnoreCase(request.getHeader("Expect"))) {
            context.response().writeContinue();
        }
        upstream.setChunked(request.getHeader("Content-Length") == null);
        // A body that breaks off is reset and not ended, or ingest would store the half that came.
        request.exceptionHandler(failure -> upstream.reset());
        long limit = guard.bodyLimit(context);
        request.handler(chunk -> {
                    if (request.bytesRead() > limit) {
                        refuse(context, guard.tooLarge(context));
                        upstream.reset();
                        return;
                    }
                    upstream.write(chunk);
                    if (upstream.writeQueueFull()) {
                        request.pause();
                        upstream.drainHandler(drained -> request.resume());
                    }
                })
                .endHandler(ended -> end(upstream))
                .resume();
    }

    /** The wait for the answer starts here, since sending a body takes as long as the client likes. */
    private static void end(HttpClientRequest upstream) {
        upstream.idleTimeout(LONGEST_ANSWER.toMillis()).end();
    }

    private static void relay(HttpClientResponse answer, HttpServerResponse response) {
        response.setStatusCode(answer.statusCode()).setChunked(answer.getHeader("Content-Length") == null);
        RESPONSE_HEADERS.forEach(
                name -> answer.headers().getAll(name).forEach(value -> response.putHeader(name, value)));
        answer.pipe().endOnFailure(false).to(response).onFailure(failure -> {
            answer.request().reset();
            response.reset();
        });
    }

    private static void refuse(RoutingContext context, Problem problem) {
        if (!context.response().headWritten() && !context.response().closed()) {
            RequestGuard.refuse(context, problem);
        }
    }
}
