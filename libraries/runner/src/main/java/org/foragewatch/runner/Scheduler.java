package org.foragewatch.runner;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.foragewatch.events.Envelope;
import org.foragewatch.events.Event;
import org.foragewatch.events.Event.AnalysisProgressed;
import org.foragewatch.events.Topic;
import org.foragewatch.infrastructure.BackgroundTasks;
import org.foragewatch.infrastructure.Database;
import org.foragewatch.infrastructure.DatabaseWrite;
import org.foragewatch.infrastructure.Erasable;
import org.foragewatch.infrastructure.Inbox;
import org.foragewatch.infrastructure.LaneExecutor;
import org.foragewatch.infrastructure.Outbox;
import org.foragewatch.infrastructure.Stalls;
import org.foragewatch.infrastructure.Tracing;
import org.jboss.logging.Logger;

/**
 * Runs each lane's jobs in turn. New data never interrupt a running job, so a steady stream of uploads cannot starve
 * findings; the job after it simply takes the newest revision.
 */
@Singleton
final class Scheduler implements Erasable {

    private static final Logger LOG = Logger.getLogger(Scheduler.class);
    private static final int LANES_AT_ONCE = 64;
    private static final long STAGGER_MILLIS = 400;
    private static final Duration HEARTBEAT = Duration.ofSeconds(3);

    private final ServiceAnalyses analyses;
    private final JobQueue queue;
    private final JobRunner runner;
    private final Caches caches;
    private final Outbox outbox;
    private final Tracing tracing;
    private final LaneExecutor lanes;
    private final Map<Lane, Running> running = new ConcurrentHashMap<>();
    private final StaggeredStart staggeredStart = new StaggeredStart(
            CompletableFuture.delayedExecutor(STAGGER_MILLIS, TimeUnit.MILLISECONDS, Runnable::run), this::wake);
    private final Set<Lane> lastWasCancelled = ConcurrentHashMap.newKeySet();

    private record Running(Job job, ObjectNode settings, JobExecution execution) {}

    Scheduler(
            ServiceAnalyses analyses,
            JobQueue queue,
            JobRunner runner,
            Caches caches,
            Outbox outbox,
            Tracing tracing,
            BackgroundTasks background) {
        this.tracing = tracing;
        this.analyses = analyses;
        this.queue = queue;
        this.runner = runner;
        this.caches = caches;
        this.outbox = outbox;
        this.lanes = background.executor("analysis", LANES_AT_ONCE);
    }

    void start(@Observes StartupEvent started, BackgroundTasks background, ShardStore shards, Stalls stalls) {
        stalls.watch("job", "next_job", "'makes no progress with ' || kind");
        queue.countRestart();
        shards.releaseAll();
        background.everyBlocking("The heartbeat", HEARTBEAT, this::reconcile);
    }

    /** Starts what was left by a crash or adopted, and stops what another instance saw cancelled or erased. */
    private void reconcile() {
        List<Running> before = List.copyOf(running.values());
        List<Job> own = queue.heartbeat();
        Set<Long> ids = own.stream().map(job -> job.id).collect(Collectors.toSet());
        before.stream()
                .filter(run ->
                        !ids.contains(run.job().id) && (run.job().analysisId != null || !queue.exists(run.job())))
                .forEach(run -> run.execution().cancel());
        own.stream()
                .map(Job::lane)
                .distinct()
                .filter(lane -> !running.containsKey(lane))
                .forEach(this::wake);
    }

    /** A revision has been queued in these lanes. */
    void queued(List<Lane> queued, LinkedRevision revision) {
        queued.forEach(lane -> dropReplacedWork(lane, revision));
        staggeredStart.start(queued);
    }

    /** Work under settings that a revision has replaced is dropped, but never twice in a row. */
    private void dropReplacedWork(Lane lane, LinkedRevision revision) {
        Running current = running.get(lane);
        if (current != null
                && !lane.requested()
                && current.job().revision < revision.event().revision()
                && !current.settings().equals(revision.settingsOf(lane.kind()))
                && !lastWasCancelled.contains(lane)) {
            current.execution().cancel();
        }
    }

    /** A reanalysis has been taken off the queue. */
    void cancelled(UUID analysisId) {
        running.values().stream()
                .filter(run -> analysisId.equals(run.job().analysisId))
                .forEach(run -> run.execution().cancel());
    }

    @Override
    public Inbox.Reaction erase(String dataset) {
        return new Inbox.Reaction(queue.erase(dataset).and(caches.erase(dataset)), () -> {
            running.values().stream()
                    .filter(run -> run.job().dataset.equals(dataset))
                    .forEach(run -> run.execution().cancel());
            caches.forgetParts();
        });
    }

    private void wake(Lane lane) {
        lanes.run(lane, () -> {
            Optional<Job> next = queue.next(lane);
            next.ifPresent(job -> queue.revisionOf(job)
                    .ifPresent(revision -> tracing.span("analyse " + job.kind, job.trace, () -> run(job, revision))));
            staggeredStart.end(lane);
            // An automatic lane holds one job, and is woken whenever that changes.
            return next.isPresent() && lane.requested();
        });
    }

    private void run(Job job, LinkedRevision revision) {
        JobExecution execution = new JobExecution(caches, fraction -> report(job, fraction));
        running.put(job.lane(), new Running(job, revision.settingsOf(job.kind), execution));
        try {
            if (job.analysisId != null) {
                // Cancelled between being read and being listed as running?
                if (queue.next(job.lane()).filter(head -> head.id == job.id).isEmpty()) {
                    return;
                }
                report(job, 0);
            }
            DatabaseWrite finding = runner.analyse(job, analyses.find(job.kind).orElseThrow(), revision, execution);
            Database.await(outbox.commit(queue.finish(job, finding)));
            lastWasCancelled.remove(job.lane());
        } catch (CancellationException e) {
            lastWasCancelled.add(job.lane());
        } finally {
            running.remove(job.lane());
        }
    }

    // Not awaited: neither a slow database nor a lost report should hold up the computation.
    private void report(Job job, double fraction) {
        Event progressed = new AnalysisProgressed(job.dataset, job.kind, job.revision, job.analysisId, fraction);
        outbox.commit(queue.advance(job, outbox.add(Topic.FINDINGS, Envelope.causedBy(job.snapshotId, progressed))))
                .subscribe()
                .with(stored -> {}, failure -> LOG.debug("Progress was not reported", failure));
    }
}
