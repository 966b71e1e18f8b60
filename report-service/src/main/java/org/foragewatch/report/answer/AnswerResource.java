package org.foragewatch.report.answer;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Optional;
import org.foragewatch.events.Finding;
import org.foragewatch.report.findings.Findings;
import org.foragewatch.report.forwarding.Ingest;
import org.foragewatch.report.forwarding.StockRows;
import org.foragewatch.web.Api;
import org.jboss.resteasy.reactive.RestPath;

/** The answer of a dataset's latest findings. */
@Path(Api.ROOT)
public final class AnswerResource {

    private final Findings findings;
    private final Ingest ingest;

    AnswerResource(Findings findings, Ingest ingest) {
        this.findings = findings;
        this.ingest = ingest;
    }

    @GET
    @Path("datasets/{dataset}/answer")
    public Uni<Answer> answer(@RestPath String dataset) {
        List<Uni<Optional<Finding>>> latest = Evidence.KINDS.stream()
                .map(kind -> findings.latestPosition(dataset, kind)
                        .chain(position -> findings.at(dataset, kind, position.revision())))
                .toList();
        return Uni.combine()
                .all()
                .unis(
                        ingest.get("/datasets/" + dataset + "/stocks", StockRows.class),
                        Uni.join().all(latest).andFailFast())
                .asTuple()
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .map(read -> Answer.of(
                        read.getItem1().asDataset(),
                        read.getItem2().stream().flatMap(Optional::stream).toList()));
    }
}
