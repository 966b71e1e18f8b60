package org.foragewatch.runner;

import jakarta.inject.Singleton;
import java.util.concurrent.CancellationException;
import org.foragewatch.events.Event.ShardOffered;
import org.foragewatch.infrastructure.BackgroundTasks;
import org.foragewatch.infrastructure.LaneExecutor;
import org.foragewatch.science.analysis.Execution;

/** Helps other instances with the jobs whose shards they offer. */
@Singleton
public final class ShardWorker {

    private static final int JOBS_AT_ONCE = 4;

    private final ServiceAnalyses analyses;
    private final JobQueue queue;
    private final ShardStore store;
    private final JobRunner runner;
    private final Caches caches;
    private final LaneExecutor lanes;

    ShardWorker(
            ServiceAnalyses analyses,
            JobQueue queue,
            ShardStore store,
            JobRunner runner,
            Caches caches,
            BackgroundTasks background) {
        this.analyses = analyses;
        this.queue = queue;
        this.store = store;
        this.runner = runner;
        this.caches = caches;
        this.lanes = background.executor("shards", JOBS_AT_ONCE);
    }

    public void offered(ShardOffered offer) {
        lanes.run(offer.jobId(), () -> {
            queue.ofOtherInstance(offer.jobId())
                    .ifPresent(job -> queue.revisionOf(job).ifPresent(revision -> runShards(job, revision)));
            return false;
        });
    }

    // A shard that fails here is given back, and fails again for the owner, who reports the cause.
    private void runShards(Job job, LinkedRevision revision) {
        Execution local = new JobExecution(caches, fraction -> {
            if (store.count(job).all() == 0) {
                throw new CancellationException();
            }
        });
        try {
            runner.runShards(
                    job,
                    analyses.find(job.kind).orElseThrow(),
                    revision,
                    new SharedExecution(job, false, store, local));
        } finally {
            store.release(job);
        }
    }
}
