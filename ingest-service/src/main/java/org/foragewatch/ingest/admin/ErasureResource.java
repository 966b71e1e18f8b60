package org.foragewatch.ingest.admin;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.Path;
import org.foragewatch.events.Envelope;
import org.foragewatch.events.Event;
import org.foragewatch.events.Topic;
import org.foragewatch.infrastructure.DatabaseWrite;
import org.foragewatch.infrastructure.Generations;
import org.foragewatch.infrastructure.Outbox;
import org.foragewatch.ingest.log.LogIndex;
import org.foragewatch.ledger.LogId;
import org.foragewatch.web.Api;
import org.foragewatch.web.ProblemException;
import org.jboss.resteasy.reactive.RestPath;

/** Erases a dataset here, and has the other services do the same. */
@Path(Api.ROOT)
public final class ErasureResource {

    private final LogIndex index;
    private final Generations generations;
    private final Outbox outbox;

    ErasureResource(LogIndex index, Generations generations, Outbox outbox) {
        this.index = index;
        this.generations = generations;
        this.outbox = outbox;
    }

    /** Replies with the generation that begins. For a dataset that is erased already it only repeats the news. */
    @DELETE
    @Path("datasets/{dataset}")
    public Uni<LogId> erase(@RestPath String dataset) {
        Envelope erased = Envelope.first(new Event.DatasetErased(dataset));
        DatabaseWrite news = outbox.add(Topic.FINDINGS, erased).and(outbox.add(Topic.REVISIONS, erased));
        return generations
                .current(dataset)
                .chain(log -> index.summary(dataset)
                        .onFailure(ProblemException.class)
                        .call(() -> outbox.commit(log.generation() > 0 ? news : DatabaseWrite.NONE))
                        .replaceWith(new LogId(dataset, log.generation() + 1))
                        .call(next -> generations.begin(next, news)));
    }
}
