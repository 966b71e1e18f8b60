package org.foragewatch.report;

import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.foragewatch.web.Api;

/** Serves the OpenAPI document beside the routes that it describes. */
@Singleton
final class OpenApiRoute {

    void install(@Observes Router router) {
        router.get(Api.ROOT + "/openapi.json").handler(context -> context.reroute("/q/openapi?format=json"));
    }
}
