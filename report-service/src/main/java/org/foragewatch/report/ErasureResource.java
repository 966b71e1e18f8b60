package org.foragewatch.report;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.Path;
import org.foragewatch.infrastructure.DatabaseWrite;
import org.foragewatch.infrastructure.Generations;
import org.foragewatch.ledger.LogId;
import org.foragewatch.report.forwarding.Ingest;
import org.foragewatch.web.Api;
import org.jboss.resteasy.reactive.RestPath;

/** Erases a dataset: first in ingest, which tells the other services, and then here, so that its routes end at once. */
@Path(Api.ROOT)
public final class ErasureResource {

    private final Ingest ingest;
    private final Generations generations;

    ErasureResource(Ingest ingest, Generations generations) {
        this.ingest = ingest;
        this.generations = generations;
    }

    @DELETE
    @Path("datasets/{dataset}")
    public Uni<Void> erase(@RestPath String dataset) {
        return ingest.delete("/datasets/" + dataset, LogId.class)
                .chain(next -> generations.begin(next, DatabaseWrite.NONE));
    }
}
