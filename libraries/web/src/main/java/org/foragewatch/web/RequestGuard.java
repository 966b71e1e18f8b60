package org.foragewatch.web;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Refuses, before its body is read, a request whose path is malformed or whose body is past the limit. */
@Singleton
public final class RequestGuard {

    /** Above Quarkus's own check of the body's size, which would not say what the limit is. */
    public static final int PRIORITY = 100;

    private static final long MAX_COMMAND_BYTES = 10_000_000;
    private static final long DRAIN_MILLIS = 10_000;

    /** Routers differ on escapes and matrix parameters, so a path with either could slip past the access rules. */
    private static final Pattern AMBIGUOUS_PATH = Pattern.compile("[%;]");

    /** The one place for a stock's id, which may hold any character. The access rules do not look that far. */
    private static final Pattern PREDATOR_OF_LINKS =
            Pattern.compile("(?<=^" + Api.ROOT + "/datasets/[a-z0-9-]{1,63}/links/)[^/;]+$");

    private final long maxUploadBytes;

    RequestGuard(@ConfigProperty(name = "foragewatch.max-upload-bytes") long maxUploadBytes) {
        this.maxUploadBytes = maxUploadBytes;
    }

    void install(@Observes Filters filters) {
        filters.register(
                context -> rejectionReason(context)
                        .ifPresentOrElse(problem -> refuse(context, problem), () -> admit(context)),
                PRIORITY);
    }

    private static void admit(RoutingContext context) {
        // A body of no stated type would match the route that takes forms as well as the one that takes bytes.
        if (isUpload(context) && context.request().getHeader("Content-Type") == null) {
            context.request().headers().set("Content-Type", "application/octet-stream");
        }
        context.next();
    }

    private Optional<Problem> rejectionReason(RoutingContext context) {
        String length = context.request().getHeader("Content-Length");
        if (length != null && Long.parseLong(length.strip()) > bodyLimit(context)) {
            return Optional.of(tooLarge(context));
        }
        String path = context.normalizedPath();
        if (Api.datasetIn(path).filter(name -> !Api.isName(name)).isPresent()) {
            return Optional.of(
                    Api.isWrite(context)
                            ? Api.badName("dataset")
                            : Problem.notFound(Api.badName("dataset").detail()));
        }
        return AMBIGUOUS_PATH
                        .matcher(PREDATOR_OF_LINKS.matcher(path).replaceFirst(""))
                        .find()
                ? Optional.of(Problem.notFound("No route has an escape or a semicolon in its path."))
                : Optional.empty();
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
        return context.normalizedPath().matches(Api.ROOT + "/datasets/[^/]+/uploads");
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
