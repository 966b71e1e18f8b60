package org.foragewatch.web;

import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names and rules that hold for every route. */
public final class Api {

    public static final String ROOT = "/api/v1";

    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]{0,62}");
    private static final Pattern DATASET_ROUTE = Pattern.compile(ROOT + "/datasets/([^/]+).*");
    private static final Set<HttpMethod> READS = Set.of(HttpMethod.GET, HttpMethod.HEAD, HttpMethod.OPTIONS);

    private Api() {}

    public static boolean isWrite(RoutingContext context) {
        return !READS.contains(context.request().method());
    }

    public static Optional<String> datasetIn(String path) {
        Matcher route = DATASET_ROUTE.matcher(path);
        return route.matches() ? Optional.of(route.group(1)) : Optional.empty();
    }

    /** The name of a dataset or a token, if it is a valid one. */
    public static String requireName(String field, String name) {
        if (!isName(name)) {
            throw badName(field).asException();
        }
        return name;
    }

    static boolean isName(String name) {
        return NAME.matcher(name).matches();
    }

    static Problem badName(String field) {
        return Problem.invalid(
                field, field + " must be 1 to 63 lower-case letters, digits or hyphens, and not start with a hyphen");
    }

    /** An id in a path; a malformed one names nothing, and so is a 404. */
    public static UUID id(String thing, String id) {
        try {
            return UUID.fromString(id);
        } catch (IllegalArgumentException e) {
            throw Problem.notFound("There is no " + thing + " " + id + ".").asException();
        }
    }

    /** A query parameter that is a whole number, if it was given. */
    public static OptionalLong wholeNumber(String name, @Nullable String text, long least) {
        if (text == null || text.isBlank()) {
            return OptionalLong.empty();
        }
        if (!text.strip().matches("\\d{1,18}") || Long.parseLong(text.strip()) < least) {
            throw Problem.invalid(
                            name, "%s must be a whole number of at least %d, not '%s'".formatted(name, least, text))
                    .asException();
        }
        return OptionalLong.of(Long.parseLong(text.strip()));
    }
}
