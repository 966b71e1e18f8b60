package org.foragewatch.report.analyses;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.foragewatch.events.Event.AnalysisRequested;
import org.foragewatch.events.Event.FindingComputed;
import org.foragewatch.events.Event.FindingPublished;
import org.foragewatch.events.Finding;
import org.foragewatch.infrastructure.Database;
import org.foragewatch.infrastructure.DatabaseWrite;
import org.foragewatch.report.analyses.Reanalysis.Status;
import org.foragewatch.report.changes.MethodVersions;
import org.foragewatch.report.findings.Contents;
import org.foragewatch.report.findings.Publication;
import org.foragewatch.web.AnalysisTicket;
import org.foragewatch.web.Api;
import org.jspecify.annotations.Nullable;

/** The requested analyses. A cancellation that comes after the finding changes nothing. */
@Singleton
public final class Reanalyses {

    private static final String STILL_OPEN = " where id = ?1 and status in ('QUEUED', 'RUNNING')";
    private static final int LISTED = 50;

    private final Database database;
    private final Contents contents;

    Reanalyses(Database database, Contents contents) {
        this.database = database;
        this.contents = contents;
    }

    public DatabaseWrite add(AnalysisRequested event) {
        return add(
                        event.dataset(),
                        new AnalysisTicket(
                                event.analysisId(), "queued", event.kind(), event.revision(), event.requestedAt()))
                .and(
                        event.callbackUrl() == null
                                ? DatabaseWrite.NONE
                                : DatabaseWrite.sql(
                                        "update reanalysis set callback_url = ?2 where id = ?1",
                                        event.analysisId(),
                                        event.callbackUrl()));
    }

    DatabaseWrite add(String dataset, AnalysisTicket ticket) {
        return DatabaseWrite.sql(
                "insert into reanalysis (id, dataset, kind, revision, requested_at) values (?1, ?2, ?3, ?4, ?5) on conflict do nothing",
                ticket.id(),
                dataset,
                ticket.kind(),
                ticket.revision(),
                ticket.requestedAt());
    }

    /** Empty if the analysis has ended. Blocks. */
    public Optional<DatabaseWrite> progress(UUID id, double fraction) {
        return open(id).map(open -> DatabaseWrite.sql(
                "update reanalysis set status = 'RUNNING', progress = greatest(progress, ?2)" + STILL_OPEN,
                id,
                fraction));
    }

    /** Empty if the analysis has ended. Blocks. */
    public Optional<Publication> finish(UUID id, FindingComputed event) {
        Finding finding = event.finding();
        Status status = finding.status() == Finding.Status.FAILED ? Status.FAILED : Status.DONE;
        return open(id).map(open -> {
            Contents.Split split = contents.split(event);
            // Not "still open": a cancellation that slipped in since must not leave the news of this finding untrue.
            DatabaseWrite store = DatabaseWrite.sql(
                    "update reanalysis set status = ?2, progress = 1, envelope = ?3, digest = ?4 where id = ?1",
                    id,
                    status.name(),
                    split.envelope(),
                    split.digest());
            return ending(
                    open,
                    split.write().and(store),
                    finding.status().label(),
                    finding.headline(),
                    MethodVersions.of(finding));
        });
    }

    DatabaseWrite cancel(UUID id) {
        return DatabaseWrite.sql("update reanalysis set status = 'CANCELLED'" + STILL_OPEN, id);
    }

    /** Empty if the finding came first. Blocks. */
    public Optional<Publication> cancellation(UUID id) {
        return Database.await(find(id))
                .filter(found -> found.digest == null)
                .map(found -> ending(found, cancel(id), "cancelled", "The analysis was cancelled.", null));
    }

    private static Publication ending(
            Reanalysis analysis, DatabaseWrite write, String status, String headline, @Nullable Integer methodVersion) {
        String path = "%s/datasets/%s/analyses/%s".formatted(Api.ROOT, analysis.dataset, analysis.id);
        return new Publication(
                write,
                new FindingPublished(
                        analysis.dataset,
                        analysis.kind,
                        analysis.revision,
                        analysis.id,
                        status,
                        headline,
                        null,
                        false,
                        path,
                        methodVersion),
                analysis.callbackUrl);
    }

    Uni<Optional<Reanalysis>> find(UUID id) {
        return database.first(Reanalysis.class, "from Reanalysis where id = ?1", id);
    }

    Uni<List<Reanalysis>> newest(String dataset) {
        return database.page(
                Reanalysis.class, LISTED, "from Reanalysis where dataset = ?1 order by requestedAt desc", dataset);
    }

    Uni<Optional<Finding>> findingOf(Reanalysis analysis) {
        return analysis.envelope == null || analysis.digest == null
                ? Uni.createFrom().item(Optional.empty())
                : contents.join(analysis.envelope, analysis.digest).map(Optional::of);
    }

    private Optional<Reanalysis> open(UUID id) {
        return Database.await(find(id)).filter(found -> !found.hasEnded());
    }
}
