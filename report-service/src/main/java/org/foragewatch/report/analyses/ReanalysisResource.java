package org.foragewatch.report.analyses;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.foragewatch.events.Finding;
import org.foragewatch.infrastructure.Database;
import org.foragewatch.report.findings.Revisions;
import org.foragewatch.report.findings.TableCsv;
import org.foragewatch.report.forwarding.Ingest;
import org.foragewatch.report.live.LiveFeed;
import org.foragewatch.web.AnalysisTicket;
import org.foragewatch.web.Api;
import org.foragewatch.web.Problem;
import org.foragewatch.web.WaitParameter;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** How reanalyses fare. Requests for new ones go straight on to ingest. */
@Path(Api.ROOT)
public final class ReanalysisResource {

    private final Reanalyses reanalyses;
    private final Revisions revisions;
    private final Database database;
    private final Ingest ingest;
    private final LiveFeed feed;

    ReanalysisResource(Reanalyses reanalyses, Revisions revisions, Database database, Ingest ingest, LiveFeed feed) {
        this.reanalyses = reanalyses;
        this.revisions = revisions;
        this.database = database;
        this.ingest = ingest;
        this.feed = feed;
    }

    /** A reanalysis as users see it. */
    public record View(
            UUID id,
            String kind,
            long revision,
            Reanalysis.Status status,
            double progress,
            Instant requestedAt,
            @Nullable Finding finding) {

        static View of(Reanalysis analysis, @Nullable Finding finding) {
            return new View(
                    analysis.id,
                    analysis.kind,
                    analysis.revision,
                    analysis.status,
                    analysis.progress,
                    analysis.requestedAt,
                    finding);
        }
    }

    @GET
    @Path("datasets/{dataset}/analyses")
    public Uni<List<View>> list(@RestPath String dataset) {
        return revisions
                .requireKnown(dataset)
                .chain(() -> reanalyses.newest(dataset))
                .map(found ->
                        found.stream().map(analysis -> View.of(analysis, null)).toList());
    }

    @GET
    @Path("datasets/{dataset}/analyses/{id}")
    public Uni<View> get(@RestPath String dataset, @RestPath String id, @RestQuery("wait") @Nullable String maxWait) {
        return feed.await(dataset, WaitParameter.parse(maxWait), () -> find(dataset, id), Reanalysis::hasEnded)
                .chain(this::view);
    }

    @GET
    @Path("datasets/{dataset}/analyses/{id}/tables/{table}")
    public Uni<Response> table(@RestPath String dataset, @RestPath String id, @RestPath String table) {
        return find(dataset, id)
                .chain(reanalyses::findingOf)
                .map(finding -> TableCsv.download(
                        finding.orElseThrow(() -> Problem.notFound(
                                        "This analysis has no finding: it is cancelled, or has not ended.")
                                .asException()),
                        table));
    }

    @DELETE
    @Path("datasets/{dataset}/analyses/{id}")
    public Uni<View> cancel(@RestPath String dataset, @RestPath String id) {
        return find(dataset, id)
                .chain(analysis -> analysis.hasEnded()
                        ? Uni.createFrom().item(analysis)
                        : ingest.delete(route(dataset, analysis.id))
                                .chain(() -> database.commit(reanalyses.cancel(analysis.id)))
                                .chain(() -> find(dataset, id)))
                .chain(this::view);
    }

    /** Asks ingest about one whose event is still on its way, so that a client can read what it has just been promised. */
    private Uni<Reanalysis> find(String dataset, String text) {
        UUID id = Api.id("analysis", text);
        return reanalyses
                .find(id)
                .chain(known -> known.filter(analysis -> analysis.dataset.equals(dataset))
                        .map(analysis -> Uni.createFrom().item(analysis))
                        .orElseGet(() -> ingest.get(route(dataset, id), AnalysisTicket.class)
                                .chain(ticket -> database.commit(reanalyses.add(dataset, ticket)))
                                .chain(() -> reanalyses.find(id))
                                .map(Optional::orElseThrow)));
    }

    private Uni<View> view(Reanalysis analysis) {
        return reanalyses.findingOf(analysis).map(finding -> View.of(analysis, finding.orElse(null)));
    }

    private static String route(String dataset, UUID id) {
        return "/datasets/" + dataset + "/analyses/" + id;
    }
}
