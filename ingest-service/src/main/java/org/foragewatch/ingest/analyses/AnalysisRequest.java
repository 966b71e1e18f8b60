package org.foragewatch.ingest.analyses;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.foragewatch.events.Event.AnalysisRequested;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.web.AnalysisTicket;
import org.jspecify.annotations.Nullable;

/** An accepted reanalysis. */
@Entity
class AnalysisRequest {

    @Id
    UUID id;

    String dataset;

    @Nullable
    String idempotencyKey;

    /** Of what was asked, to tell a repeat from a key that is used again for something else. */
    String fingerprint;

    String event;
    Instant requestedAt;
    Instant announcedAt;
    boolean cancelled;
    boolean ended;

    AnalysisRequest() {}

    AnalysisRequest(AnalysisRequested event, @Nullable String idempotencyKey, Fingerprint asked) {
        this.id = event.analysisId();
        this.dataset = event.dataset();
        this.idempotencyKey = idempotencyKey;
        this.fingerprint = asked.hex();
        this.event = Json.write(event);
        this.requestedAt = event.requestedAt();
        this.announcedAt = event.requestedAt();
    }

    AnalysisRequested requested() {
        return Json.read(event, AnalysisRequested.class);
    }

    AnalysisTicket ticket() {
        AnalysisRequested requested = requested();
        return new AnalysisTicket(id, "queued", requested.kind(), requested.revision(), requested.requestedAt());
    }
}
