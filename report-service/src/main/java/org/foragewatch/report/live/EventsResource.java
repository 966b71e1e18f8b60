package org.foragewatch.report.live;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.time.Duration;
import java.time.Instant;
import java.util.OptionalLong;
import org.foragewatch.infrastructure.Generations;
import org.foragewatch.web.Api;
import org.foragewatch.web.Problem;
import org.foragewatch.web.access.AccessGuard;
import org.jboss.resteasy.reactive.ResponseHeader;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Server-sent events. A client may listen to a dataset before its first upload. */
@Path(Api.ROOT)
public final class EventsResource {

    private static final Duration KEEP_ALIVE = Duration.ofSeconds(15);

    private final LiveFeed feed;
    private final AccessGuard guard;
    private final Generations generations;

    EventsResource(LiveFeed feed, AccessGuard guard, Generations generations) {
        this.generations = generations;
        this.guard = guard;
        this.feed = feed;
    }

    @GET
    @Path("datasets/{dataset}/events")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    // Or nginx holds the events back until they fill its buffer.
    @ResponseHeader(name = "X-Accel-Buffering", value = "no")
    public Multi<OutboundSseEvent> events(
            @RestPath String dataset,
            @RestHeader("Last-Event-ID") @Nullable String lastEventId,
            @Context Sse sse,
            RoutingContext context) {
        OptionalLong resumeAfter = Api.wholeNumber("Last-Event-ID", lastEventId, 0);
        Instant opened = Instant.now();
        return feed.last(dataset)
                .onItem()
                .transformToMulti(last -> Multi.createBy()
                        .merging()
                        .streams(
                                Multi.createFrom()
                                        .ticks()
                                        .every(KEEP_ALIVE)
                                        .onOverflow()
                                        .drop()
                                        .call(() -> guard.authorise(context))
                                        .call(() -> requireNotErased(dataset, opened))
                                        .map(tick -> sse.newEventBuilder()
                                                .comment("live")
                                                .build()),
                                feed.follow(dataset, Math.min(last, resumeAfter.orElse(last)))
                                        .map(event -> sse.newEventBuilder()
                                                .id(Long.toString(event.sequence))
                                                .name(event.name)
                                                .data(event.data)
                                                .build()))
                        // Once the stream has begun, a revoked token, an erasure or an outage can only end it.
                        .onFailure()
                        .recoverWithCompletion());
    }

    /** Another instance may have been the one to hear of it. */
    private Uni<Boolean> requireNotErased(String dataset, Instant since) {
        return generations.erasedSince(dataset, since).invoke(erased -> {
            if (erased) {
                throw Problem.notFound(dataset + " has been erased.").asException();
            }
        });
    }
}
