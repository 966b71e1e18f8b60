package org.foragewatch.report.analyses;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A requested analysis, and its finding once it has one. */
@Entity
public class Reanalysis {

    /** How far it has come. The last three are final. */
    public enum Status {
        QUEUED,
        RUNNING,
        DONE,
        FAILED,
        CANCELLED
    }

    @Id
    UUID id;

    String dataset;
    String kind;
    long revision;
    Instant requestedAt;

    @Enumerated(EnumType.STRING)
    Status status;

    double progress;

    @Nullable
    String envelope;

    @Nullable
    String digest;

    @Nullable
    String callbackUrl;

    boolean hasEnded() {
        return status != Status.QUEUED && status != Status.RUNNING;
    }
}
