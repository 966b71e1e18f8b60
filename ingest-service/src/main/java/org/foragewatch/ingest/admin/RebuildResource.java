package org.foragewatch.ingest.admin;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.foragewatch.ingest.analyses.AnalysisRequests;
import org.foragewatch.ingest.log.DatasetLog;
import org.foragewatch.web.Api;
import org.foragewatch.web.DatasetSummary;
import org.jboss.resteasy.reactive.RestPath;

/** Sends logs through the pipeline again. What is already known downstream changes nothing and notifies no one. */
@Path(Api.ROOT)
public final class RebuildResource {

    private final DatasetLog log;
    private final AnalysisRequests requests;

    RebuildResource(DatasetLog log, AnalysisRequests requests) {
        this.log = log;
        this.requests = requests;
    }

    /** How much was sent. */
    public record Rebuilding(int datasets, long revisions, int analyses) {}

    @POST
    @Path("admin/rebuild")
    @Consumes(MediaType.WILDCARD)
    public Response rebuild() {
        List<DatasetSummary> datasets = log.datasets();
        datasets.forEach(log::republish);
        Rebuilding sent = new Rebuilding(
                datasets.size(),
                datasets.stream().mapToLong(DatasetSummary::revision).sum(),
                requests.republish());
        return Response.accepted(sent).type(MediaType.APPLICATION_JSON_TYPE).build();
    }

    /** Has one dataset's newest revision analysed again. */
    @POST
    @Path("admin/refresh/{dataset}")
    @Consumes(MediaType.WILDCARD)
    public Response refresh(@RestPath String dataset) {
        log.republish(dataset, log.summary(Api.requireName("dataset", dataset)).revision());
        return Response.accepted(new Rebuilding(1, 1, 0))
                .type(MediaType.APPLICATION_JSON_TYPE)
                .build();
    }
}
