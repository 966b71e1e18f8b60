package org.foragewatch.report.status;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.RequestOptions;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;
import org.foragewatch.events.Topic;
import org.foragewatch.infrastructure.Database;
import org.foragewatch.infrastructure.Stall;
import org.foragewatch.infrastructure.Stalls;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.web.Api;
import org.foragewatch.web.access.AccessGuard;
import org.jspecify.annotations.Nullable;

/** Whether the whole system is up. */
@Path(Api.ROOT)
public final class StatusResource {

    private static final Duration TIMEOUT = Duration.ofSeconds(3);

    private static final int MOST_STALLS = 100;

    private final BrokerProbe broker;
    private final Database database;
    private final Config config;
    private final HttpClient client;
    private final Stalls stalls;
    private final AccessGuard guard;

    StatusResource(
            BrokerProbe broker, Database database, Config config, Vertx vertx, Stalls stalls, AccessGuard guard) {
        this.stalls = stalls;
        this.guard = guard;
        this.broker = broker;
        this.database = database;
        this.config = config;
        this.client = vertx.createHttpClient();
    }

    /** All of the system. */
    public record Status(boolean ready, String version, Map<String, Part> services, List<Stall> stalled) {}

    /** One process; {@code lag} is null if it reads no topic, or Kafka is away. */
    public record Part(boolean ready, @Nullable Long lag) {}

    @GET
    @Path("status")
    public Uni<Response> status(RoutingContext context) {
        Map<String, Uni<Part>> parts = new LinkedHashMap<>();
        parts.put("ingest", server(isReady("ingest")));
        parts.put("linking", consumer("linking", isReady("linking"), Topic.REVISIONS, Topic.LINKED));
        parts.put("fitting", consumer("fitting", isReady("fitting"), Topic.LINKED));
        parts.put("simulation", consumer("simulation", isReady("simulation"), Topic.LINKED));
        parts.put("report", consumer("report", Uni.createFrom().item(true), Topic.FINDINGS));
        parts.put("kafka", server(broker.isUp()));
        parts.put(
                "postgres",
                server(or(false, database.sql(Boolean.class, "select true").replaceWith(true))));
        Uni<List<Part>> health = Uni.join().all(List.copyOf(parts.values())).andFailFast();
        return Uni.combine().all().unis(health, stalled(context)).with((answers, stalled) -> {
            Map<String, Part> services = new LinkedHashMap<>();
            parts.keySet().forEach(name -> services.put(name, answers.get(services.size())));
            boolean ready = answers.stream().allMatch(Part::ready);
            Status status =
                    new Status(ready, config.getValue("quarkus.application.version", String.class), services, stalled);
            return Response.status(ready ? 200 : 503)
                    .entity(status)
                    .type(MediaType.APPLICATION_JSON_TYPE)
                    .build();
        });
    }

    /** The route is open to all, so it names only the datasets that the caller may read. */
    private Uni<List<Stall>> stalled(RoutingContext context) {
        Uni<List<List<Stall>>> others = Uni.join()
                .all(Stream.of("ingest", "linking", "fitting", "simulation")
                        .map(this::stallsOf)
                        .toList())
                .andFailFast();
        return Uni.combine()
                .all()
                .unis(others, guard.readable(context))
                .with((theirs, readable) -> Stream.concat(
                                stalls.current().stream(), theirs.stream().flatMap(List::stream))
                        .sorted(Comparator.comparingLong(Stall::seconds).reversed())
                        .limit(MOST_STALLS)
                        .map(stall -> stall.dataset() == null || readable.test(stall.dataset())
                                ? stall
                                : new Stall(stall.what(), null, stall.seconds()))
                        .toList());
    }

    /** None for a service that does not answer, which shows as not ready. */
    private Uni<List<Stall>> stallsOf(String service) {
        return or(
                List.of(),
                ask(
                        service,
                        Stalls.PATH,
                        response ->
                                response.body().map(body -> List.of(Json.read(body.toString(UTF_8), Stall[].class)))));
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
        return or(
                false,
                ask(service, "/q/health/ready", response -> Future.succeededFuture(response.statusCode() == 200)));
    }

    private <T> Uni<T> ask(String service, String path, Function<HttpClientResponse, Future<T>> read) {
        RequestOptions probe = new RequestOptions()
                .setAbsoluteURI(config.getValue("foragewatch." + service + "-url", String.class) + path)
                .setTimeout(TIMEOUT.toMillis());
        return Uni.createFrom()
                .completionStage(() -> client.request(probe)
                        .compose(request -> request.send().compose(read))
                        .toCompletionStage());
    }

    private static <T> Uni<T> or(T fallback, Uni<T> check) {
        return check.ifNoItem().after(TIMEOUT).fail().onFailure().recoverWithItem(fallback);
    }
}
