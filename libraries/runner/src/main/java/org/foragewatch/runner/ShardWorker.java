package org.foragewatch.runner;

import jakarta.inject.Singleton;
import java.util.concurrent.CancellationException;
import org.foragewatch.events.Event.ShardOffered;
import org.foragewatch.infrastructure.Housekeeping;
import org.foragewatch.infrastructure.Lanes;
import org.foragewatch.science.analysis.Execution;

/** Helps other instances with the jobs whose shards they offer. */
@Singleton
public final class ShardWorker {

    private static final int JOBS_AT_ONCE = 4;

    private final Repertoire repertoire;
    private final JobQueue queue;
    private final ShardStore store;
    private final Analyst analyst;
    private final Caches caches;
    private final Lanes lanes;

    ShardWorker(
            Repertoire repertoire,
            JobQueue queue,
            ShardStore store,
            Analyst analyst,
            Caches caches,
            Housekeeping housekeeping) {
        this.repertoire = repertoire;
        this.queue = queue;
        this.store = store;
        this.analyst = analyst;
        this.caches = caches;
        this.lanes = housekeeping.lanes("shards", JOBS_AT_ONCE);
    }

    public void offered(ShardOffered offer) {
        lanes.run(offer.jobId(), () -> {
            queue.ofColleague(offer.jobId())
                    .ifPresent(job -> queue.revisionOf(job).ifPresent(revision -> help(job, revision)));
            return false;
        });
    }

    // A shard that fails here is given back, and fails again for the owner, who reports the cause.
    private void help(Job job, LinkedRevision revision) {
        Execution local = new JobExecution(caches, fraction -> {
            if (store.count(job).all() == 0) {
                throw new CancellationException();
            }
        });
        try {
            analyst.assist(
                    job,
                    repertoire.find(job.kind).orElseThrow(),
                    revision,
                    new SharedExecution(job, false, store, local));
        } finally {
            store.release(job);
        }
    }
}
