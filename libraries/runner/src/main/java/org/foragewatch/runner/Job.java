package org.foragewatch.runner;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An analysis that is owed. The row outlives a crash, and goes in the transaction that queues the finding. */
@Entity
class Job {

    @Id
    long id;

    String dataset;
    String kind;
    long revision;

    @Nullable
    UUID analysisId;

    UUID snapshotId;
    int restarts;
    String owner;
    String trace;

    Lane lane() {
        return new Lane(dataset, kind, analysisId != null);
    }
}
