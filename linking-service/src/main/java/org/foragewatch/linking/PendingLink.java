package org.foragewatch.linking;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.Optional;
import java.util.UUID;
import org.foragewatch.events.Event.AnalysisRequested;
import org.foragewatch.infrastructure.DatabaseWrite;
import org.foragewatch.infrastructure.Tracing;
import org.foragewatch.science.analysis.Json;
import org.jspecify.annotations.Nullable;

/** A revision that is yet to be published. A dataset has one automatic row, which newer revisions take over. */
@Entity
class PendingLink {

    @Id
    long id;

    String dataset;
    long revision;
    UUID cause;
    String trace;

    @Nullable
    UUID analysisId;

    @Nullable
    String request;

    static DatabaseWrite automatic(String dataset, long revision, UUID cause) {
        return DatabaseWrite.sql("""
                insert into pending_link (dataset, revision, cause, trace) values (?1, ?2, ?3, ?4)
                on conflict (dataset) where analysis_id is null
                do update set revision = excluded.revision, cause = excluded.cause, trace = excluded.trace
                where pending_link.revision < excluded.revision""", dataset, revision, cause, Tracing.current());
    }

    static DatabaseWrite requested(AnalysisRequested request, UUID cause) {
        return DatabaseWrite.sql(
                """
                insert into pending_link (dataset, revision, cause, analysis_id, request, trace)
                values (?1, ?2, ?3, ?4, ?5, ?6)
                on conflict do nothing""",
                request.dataset(),
                request.revision(),
                cause,
                request.analysisId(),
                Json.write(request),
                Tracing.current());
    }

    static DatabaseWrite cancel(UUID analysisId) {
        return DatabaseWrite.sql("delete from pending_link where analysis_id = ?1", analysisId);
    }

    /**
     * A superseded revision is still published, or a stream of uploads could starve findings. One that was cancelled or
     * erased is not.
     */
    DatabaseWrite finish(DatabaseWrite publish) {
        return DatabaseWrite.ifChanges(
                publish.and(
                        DatabaseWrite.sql("delete from pending_link where id = ?1 and revision = ?2", id, revision)),
                "update pending_link set waiting_since = now() where id = ?1",
                id);
    }

    Optional<AnalysisRequested> asRequest() {
        return Optional.ofNullable(request).map(json -> Json.read(json, AnalysisRequested.class));
    }
}
