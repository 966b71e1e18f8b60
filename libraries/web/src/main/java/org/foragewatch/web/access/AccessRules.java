package org.foragewatch.web.access;

import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import java.util.regex.Pattern;
import org.foragewatch.web.Api;

/** What each route needs. */
final class AccessRules {

    private static final Pattern OPEN =
            Pattern.compile("(?!/api).*|" + Api.ROOT + "/(status|kinds|glossary|upload-options|openapi\\.json)/?");
    private static final Pattern SYSTEM = Pattern.compile(Api.ROOT + "/(tokens|admin)(/.*)?");
    private static final String SIGN_IN = Api.ROOT + "/sign-in";
    private static final Pattern WHO = Pattern.compile(Api.ROOT + "/caller/?");
    private static final Pattern HOOKS = Pattern.compile(Api.ROOT + "/datasets/[^/]+/(webhooks|deliveries)(/.*)?");

    private static final Pattern WHOLE_DATASET = Pattern.compile(Api.ROOT + "/datasets/[^/]+/?");

    private AccessRules() {}

    /** What a request must show. */
    sealed interface Need {

        /** Nothing. */
        record Nothing() implements Need {}

        /** Any valid token; the route shows only what its holder may see. */
        record AnyToken() implements Need {}

        /** A token with this grant. */
        record Holding(Grant grant) implements Need {}
    }

    static Need of(RoutingContext request, boolean privateReading) {
        String path = request.normalizedPath();
        boolean erases = request.request().method().equals(HttpMethod.DELETE)
                && WHOLE_DATASET.matcher(path).matches();
        String dataset = Api.datasetIn(path).orElse(null);
        if (erases || SYSTEM.matcher(path).matches() || HOOKS.matcher(path).matches()) {
            return new Need.Holding(new Grant(Grant.Role.ADMIN, dataset));
        }
        if (path.equals(SIGN_IN)) {
            return new Need.Nothing();
        }
        if (Api.isWrite(request)) {
            return new Need.Holding(new Grant(Grant.Role.WRITER, dataset));
        }
        if (WHO.matcher(path).matches()) {
            return new Need.AnyToken();
        }
        if (!privateReading || OPEN.matcher(path).matches()) {
            return new Need.Nothing();
        }
        return dataset == null ? new Need.AnyToken() : new Need.Holding(new Grant(Grant.Role.READER, dataset));
    }
}
