package org.foragewatch.ingest.admin;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;
import org.foragewatch.ingest.analyses.AnalysisRequests;
import org.foragewatch.ingest.log.DatasetLog;
import org.foragewatch.ingest.log.LogIndex;
import org.foragewatch.web.Api;
import org.foragewatch.web.Bulkhead;
import org.foragewatch.web.DatasetSummary;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** Sends logs through the pipeline again. What is already known downstream changes nothing and notifies no one. */
@Path(Api.ROOT)
public final class RebuildResource {

    private final DatasetLog log;
    private final LogIndex index;
    private final AnalysisRequests requests;
    private final Bulkhead rebuilds = new Bulkhead("rebuilds", 1, 2, Duration.ofMinutes(1));
    private final Bulkhead refreshes = new Bulkhead("refreshes", 2, 64, Duration.ofSeconds(30));

    RebuildResource(DatasetLog log, LogIndex index, AnalysisRequests requests) {
        this.log = log;
        this.index = index;
        this.requests = requests;
    }

    /** How much was sent. */
    public record Rebuilding(int datasets, long revisions, int analyses) {}

    @POST
    @Path("admin/rebuild")
    @Consumes(MediaType.WILDCARD)
    public Uni<Response> rebuild() {
        return index.datasets()
                .chain(datasets -> rebuilds.submit(() -> {
                    datasets.forEach(log::republish);
                    return accepted(new Rebuilding(
                            datasets.size(),
                            datasets.stream()
                                    .mapToLong(DatasetSummary::revision)
                                    .sum(),
                            requests.republish()));
                }));
    }

    /** Has one dataset's newest revision analysed again, or sends just the entries that {@code revisions} names. */
    @POST
    @Path("admin/refresh/{dataset}")
    @Consumes(MediaType.WILDCARD)
    public Uni<Response> refresh(@RestPath String dataset, @RestQuery("revision") List<String> revisions) {
        return index.summary(Api.requireName("dataset", dataset))
                .chain(newest -> refreshes.submit(() -> {
                    List<Long> wanted = revisions.isEmpty()
                            ? List.of(newest.revision())
                            : revisions.stream()
                                    .map(text -> newest.resolve(Api.wholeNumber("revision", text, 1)))
                                    .toList();
                    wanted.forEach(revision -> log.republish(dataset, revision));
                    return accepted(new Rebuilding(1, wanted.size(), 0));
                }));
    }

    private static Response accepted(Rebuilding sent) {
        return Response.accepted(sent).type(MediaType.APPLICATION_JSON_TYPE).build();
    }
}
