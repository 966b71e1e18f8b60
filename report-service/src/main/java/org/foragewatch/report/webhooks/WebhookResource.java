package org.foragewatch.report.webhooks;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.foragewatch.events.RawJson;
import org.foragewatch.infrastructure.Database;
import org.foragewatch.infrastructure.DatabaseWrite;
import org.foragewatch.report.findings.Revisions;
import org.foragewatch.web.Api;
import org.foragewatch.web.Body;
import org.foragewatch.web.Problem;
import org.foragewatch.web.hooks.HookPolicy;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** A dataset's subscriptions, and the log of deliveries. */
@Path(Api.ROOT)
public final class WebhookResource {

    private static final int LOGGED = 500;

    private final Webhooks webhooks;
    private final HookPolicy policy;
    private final Revisions revisions;
    private final Database database;

    WebhookResource(Webhooks webhooks, HookPolicy policy, Revisions revisions, Database database) {
        this.webhooks = webhooks;
        this.policy = policy;
        this.revisions = revisions;
        this.database = database;
    }

    /** A subscription; its secret is shown once, when it is made. */
    public record View(
            UUID id,
            String url,
            String events,
            Instant createdAt,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String secret) {

        static View of(Subscription subscription, @Nullable String secret) {
            return new View(
                    subscription.id,
                    subscription.url,
                    subscription.verdictsOnly ? "verdicts" : "findings",
                    subscription.createdAt,
                    secret);
        }
    }

    /** A line of the log. */
    public record DeliveryView(
            UUID id,
            @Nullable UUID subscriptionId,
            @Nullable UUID analysisId,
            String url,
            Delivery.Status status,
            Instant createdAt,
            List<Delivery.Attempt> attempts,
            @Nullable Instant nextAttemptAt,
            RawJson payload) {

        static DeliveryView of(Delivery delivery) {
            return new DeliveryView(
                    delivery.id,
                    delivery.subscriptionId,
                    delivery.analysisId,
                    delivery.url,
                    delivery.status,
                    delivery.createdAt,
                    delivery.history(),
                    delivery.status == Delivery.Status.PENDING ? delivery.nextAttemptAt : null,
                    new RawJson(delivery.payload));
        }
    }

    @POST
    @Path("datasets/{dataset}/webhooks")
    @Consumes(MediaType.WILDCARD)
    public Uni<Response> subscribe(@RestPath String dataset, byte @Nullable [] bytes) {
        Body body = Body.parse(bytes).only("url", "events");
        policy.require("url", body.text("url"));
        String events = body.optionalText("events").orElse("findings");
        if (!List.of("findings", "verdicts").contains(events)) {
            throw Problem.invalid("events", "events must be findings or verdicts")
                    .asException();
        }
        Subscription subscription = new Subscription(dataset, body.text("url"), events.equals("verdicts"));
        return revisions
                .requireKnown(dataset)
                .chain(() -> database.commit(DatabaseWrite.insert(subscription)))
                .replaceWith(Response.status(Response.Status.CREATED)
                        .entity(View.of(subscription, subscription.secret))
                        .type(MediaType.APPLICATION_JSON_TYPE)
                        .build());
    }

    @GET
    @Path("datasets/{dataset}/webhooks")
    public Uni<List<View>> list(@RestPath String dataset) {
        return revisions
                .requireKnown(dataset)
                .chain(() -> webhooks.subscriptions(dataset))
                .map(all -> all.stream()
                        .map(subscription -> View.of(subscription, null))
                        .toList());
    }

    @DELETE
    @Path("datasets/{dataset}/webhooks/{id}")
    public Uni<View> unsubscribe(@RestPath String dataset, @RestPath String id) {
        return database.first(
                        Subscription.class,
                        "from Subscription where dataset = ?1 and id = ?2",
                        dataset,
                        Api.id("webhook", id))
                .map(found -> found.orElseThrow(() -> Problem.notFound("%s has no webhook %s.".formatted(dataset, id))
                        .asException()))
                .call(subscription ->
                        database.commit(DatabaseWrite.sql("delete from subscription where id = ?1", subscription.id)))
                .map(subscription -> View.of(subscription, null));
    }

    @GET
    @Path("datasets/{dataset}/deliveries")
    public Uni<List<DeliveryView>> deliveries(@RestPath String dataset) {
        return revisions
                .requireKnown(dataset)
                .chain(() -> database.page(
                        Delivery.class, LOGGED, "from Delivery where dataset = ?1 order by createdAt desc", dataset))
                .map(all -> all.stream().map(DeliveryView::of).toList());
    }
}
