package org.foragewatch.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Refuses, before its body is read, a write without the token, a body past the limit and a malformed dataset name. */
@Singleton
public final class RequestGuard {

    /** Above Quarkus's own check of the body's size, which would not say what the limit is. */
    private static final int PRIORITY = 100;

    private static final long MAX_COMMAND_BYTES = 10_000_000;
    private static final long DRAIN_MILLIS = 10_000;
    private static final Set<HttpMethod> READS = Set.of(HttpMethod.GET, HttpMethod.HEAD, HttpMethod.OPTIONS);
    private static final Pattern DATASET_ROUTE = Pattern.compile(Api.ROOT + "/datasets/([^/]+).*");
    private static final Pattern BEARER = Pattern.compile("(?i:Bearer) +(.+)");

    private final byte[] token;
    private final long maxUploadBytes;

    RequestGuard(
            @ConfigProperty(name = "foragewatch.token") String token,
            @ConfigProperty(name = "foragewatch.max-upload-bytes") long maxUploadBytes) {
        this.token = token.strip().getBytes(UTF_8);
        this.maxUploadBytes = maxUploadBytes;
    }

    void install(@Observes Filters filters) {
        filters.register(
                context ->
                        objection(context).ifPresentOrElse(problem -> refuse(context, problem), () -> admit(context)),
                PRIORITY);
    }

    private static void admit(RoutingContext context) {
        // A body of no stated type would match the route that takes forms as well as the one that takes bytes.
        if (isUpload(context) && context.request().getHeader("Content-Type") == null) {
            context.request().headers().set("Content-Type", "application/octet-stream");
        }
        context.next();
    }

    private Optional<Problem> objection(RoutingContext context) {
        HttpServerRequest request = context.request();
        boolean write = !READS.contains(request.method());
        if (write && !hasToken(request)) {
            return Optional.of(
                    Problem.of(
                            401,
                            "Writes need 'Authorization: Bearer TOKEN'. The token is in the file 'token' in the ForageWatch home."));
        }
        String length = request.getHeader("Content-Length");
        if (length != null && Long.parseLong(length.strip()) > bodyLimit(context)) {
            return Optional.of(tooLarge(context));
        }
        Matcher route = DATASET_ROUTE.matcher(context.normalizedPath());
        if (route.matches() && !Api.isDatasetName(route.group(1))) {
            String rule =
                    "A dataset's name has 1 to 63 lower-case letters, digits or hyphens, and does not start with a hyphen.";
            return Optional.of(write ? Problem.invalid("dataset", rule) : Problem.notFound(rule));
        }
        return Optional.empty();
    }

    private boolean hasToken(HttpServerRequest request) {
        Matcher bearer = BEARER.matcher(String.valueOf(request.getHeader("Authorization")));
        return bearer.matches()
                && MessageDigest.isEqual(token, bearer.group(1).strip().getBytes(UTF_8));
    }

    /** Only uploads are streamed to disk; other bodies are held in memory. */
    public long bodyLimit(RoutingContext context) {
        return isUpload(context) ? maxUploadBytes : Math.min(maxUploadBytes, MAX_COMMAND_BYTES);
    }

    public Problem tooLarge(RoutingContext context) {
        return Problem.of(
                413,
                String.format(
                        Locale.ROOT,
                        "The request is past the limit of %,d bytes%s.",
                        bodyLimit(context),
                        isUpload(context) ? " an upload (FORAGEWATCH_MAX_UPLOAD_BYTES)" : ""));
    }

    private static boolean isUpload(RoutingContext context) {
        return context.normalizedPath().endsWith("/uploads");
    }

    /** Answers at once, and discards the body for a while: many clients read no answer until they have sent it all. */
    public static void refuse(RoutingContext context, Problem problem) {
        HttpServerRequest request = context.request();
        if (!request.isEnded()) {
            long deadline = context.vertx()
                    .setTimer(DRAIN_MILLIS, unused -> request.connection().close());
            request.handler(discarded -> {})
                    .endHandler(unused -> context.vertx().cancelTimer(deadline))
                    .resume();
        }
        problem.sendTo(context.response());
    }
}
