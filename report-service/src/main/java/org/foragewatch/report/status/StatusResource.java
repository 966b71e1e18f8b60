package org.foragewatch.report.status;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.RequestOptions;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.Config;
import org.foragewatch.events.Topic;
import org.foragewatch.infrastructure.Database;
import org.foragewatch.web.Api;
import org.jspecify.annotations.Nullable;

/** Whether the whole system is up. */
@Path(Api.ROOT)
public final class StatusResource {

    private static final Duration TIMEOUT = Duration.ofSeconds(3);

    private final BrokerProbe broker;
    private final Database database;
    private final Config config;
    private final HttpClient client;

    StatusResource(BrokerProbe broker, Database database, Config config, Vertx vertx) {
        this.broker = broker;
        this.database = database;
        this.config = config;
        this.client = vertx.createHttpClient();
    }

    /** All of the system. */
    public record Status(boolean ready, String version, Map<String, Part> services) {}

    /** One process; {@code lag} is null if it reads no topic, or Kafka is away. */
    public record Part(boolean ready, @Nullable Long lag) {}

    @GET
    @Path("status")
    public Uni<Response> status() {
        Map<String, Uni<Part>> parts = new LinkedHashMap<>();
        parts.put("ingest", server(isReady("ingest")));
        parts.put("linking", consumer("linking", isReady("linking"), Topic.REVISIONS, Topic.LINKED));
        parts.put("fitting", consumer("fitting", isReady("fitting"), Topic.LINKED));
        parts.put("simulation", consumer("simulation", isReady("simulation"), Topic.LINKED));
        parts.put("report", consumer("report", Uni.createFrom().item(true), Topic.FINDINGS));
        parts.put("kafka", server(broker.isUp()));
        parts.put(
                "postgres",
                server(orFalse(database.sql(Boolean.class, "select true").replaceWith(true))));
        return Uni.join().all(List.copyOf(parts.values())).andFailFast().map(answers -> {
            Map<String, Part> services = new LinkedHashMap<>();
            parts.keySet().forEach(name -> services.put(name, answers.get(services.size())));
            boolean ready = answers.stream().allMatch(Part::ready);
            Status status = new Status(ready, config.getValue("quarkus.application.version", String.class), services);
            return Response.status(ready ? 200 : 503)
                    .entity(status)
                    .type(MediaType.APPLICATION_JSON_TYPE)
                    .build();
        });
    }

    private static Uni<Part> server(Uni<Boolean> ready) {
        return ready.map(up -> new Part(up, null));
    }

    private Uni<Part> consumer(String service, Uni<Boolean> ready, Topic... topics) {
        return Uni.combine()
                .all()
                .unis(ready, broker.lag(service, List.of(topics)))
                .with((up, lag) -> new Part(up, lag.isPresent() ? lag.getAsLong() : null));
    }

    private Uni<Boolean> isReady(String service) {
        RequestOptions probe = new RequestOptions()
                .setAbsoluteURI(config.getValue("foragewatch." + service + "-url", String.class) + "/q/health/ready")
                .setTimeout(TIMEOUT.toMillis());
        return orFalse(Uni.createFrom()
                .completionStage(() -> client.request(probe)
                        .compose(request -> request.send())
                        .map(response -> response.statusCode() == 200)
                        .toCompletionStage()));
    }

    private static Uni<Boolean> orFalse(Uni<Boolean> check) {
        return check.ifNoItem().after(TIMEOUT).fail().onFailure().recoverWithItem(false);
    }
}
