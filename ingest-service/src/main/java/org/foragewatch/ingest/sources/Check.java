package org.foragewatch.ingest.sources;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How a check of a source ended.
 *
 * @param revision the dataset's newest; null if the check failed or has not ended
 * @param heldBack whether stocks that did arrive are waiting for others, and will go on without them if checked again
 */
public record Check(
        Status status,
        @Nullable Instant checkedAt,
        @Nullable Long revision,
        String detail,
        boolean heldBack) {

    static final Check RUNNING = new Check(Status.RUNNING, null, null, "The check has not ended yet.", false);

    /** What came of it. */
    public enum Status {
        CHANGED,
        UNCHANGED,
        FAILED,
        RUNNING
    }

    static Check failed(String detail, boolean heldBack) {
        return new Check(Status.FAILED, Instant.now(), null, detail, heldBack);
    }
}
