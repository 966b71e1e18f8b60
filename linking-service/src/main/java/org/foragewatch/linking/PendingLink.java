package org.foragewatch.linking;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.foragewatch.events.Event.AnalysisRequested;
import org.foragewatch.infrastructure.Effect;
import org.foragewatch.infrastructure.Tracing;
import org.foragewatch.science.analysis.Json;
import org.jspecify.annotations.Nullable;

/** A revision that is yet to be handed on. A dataset has one automatic row, which newer revisions take over. */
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

    static Effect automatic(String dataset, long revision, UUID cause) {
        return Effect.sql("""
                insert into pending_link (dataset, revision, cause, trace) values (?1, ?2, ?3, ?4)
                on conflict (dataset) where analysis_id is null
                do update set revision = excluded.revision, cause = excluded.cause, trace = excluded.trace
                where pending_link.revision < excluded.revision""", dataset, revision, cause, Tracing.current());
    }

    static Effect requested(AnalysisRequested request, UUID cause) {
        return Effect.sql(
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

    static Effect cancel(UUID analysisId) {
        return Effect.sql("delete from pending_link where analysis_id = ?1", analysisId);
    }

    /** A superseded revision is still handed on, or a stream of uploads could starve findings; a cancelled request is not. */
    Effect finish(Effect handOn) {
        String delete = "delete from pending_link where id = ?1 and revision = ?2";
        return analysisId == null
                ? handOn.and(Effect.sql(delete, id, revision))
                : Effect.ifChanges(handOn, delete, id, revision);
    }

    Optional<AnalysisRequested> asRequest() {
        return Optional.ofNullable(request).map(json -> Json.read(json, AnalysisRequested.class));
    }

    /** If this version has a kind that the last had not, queues every dataset's newest revision again. */
    static Effect catchUp(List<String> kinds) {
        Effect everyDataset = Effect.sql("""
                insert into pending_link (dataset, revision, cause)
                select dataset, max(revision), gen_random_uuid() from copied_entry group by dataset
                on conflict do nothing""");
        return Effect.ifChanges(
                everyDataset,
                "insert into known_kind select unnest(string_to_array(?1, ',')) on conflict do nothing",
                String.join(",", kinds));
    }
}
