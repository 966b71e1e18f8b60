package org.foragewatch.runner;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.foragewatch.events.Envelope;
import org.foragewatch.events.Event;
import org.foragewatch.events.Event.FindingComputed;
import org.foragewatch.events.Finding;
import org.foragewatch.events.Order;
import org.foragewatch.events.Topic;
import org.foragewatch.infrastructure.DatabaseWrite;
import org.foragewatch.infrastructure.OutageException;
import org.foragewatch.infrastructure.Outbox;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.AnalysisFailedException;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.science.analysis.NotApplicableException;
import org.foragewatch.science.settings.InvalidSettingsException;
import org.foragewatch.science.settings.SettingsSchema;
import org.jboss.logging.Logger;

/** Turns one job into its finding, from the cache if it can. Whatever an analysis throws becomes the finding's cause. */
@Singleton
final class JobRunner {

    private static final Logger LOG = Logger.getLogger(JobRunner.class);

    /** A job that exhausts the memory takes the process with it, and must not do so for ever. */
    private static final int MOST_RESTARTS = 10;

    private final Caches caches;
    private final Outbox outbox;
    private final ShardStore shards;
    private final double shardAboveSeconds;
    private final String version;

    JobRunner(
            Caches caches,
            Outbox outbox,
            ShardStore shards,
            @ConfigProperty(name = "foragewatch.shard-above-seconds") double shardAboveSeconds,
            @ConfigProperty(name = "quarkus.application.version") String version) {
        this.shards = shards;
        this.shardAboveSeconds = shardAboveSeconds;
        this.caches = caches;
        this.outbox = outbox;
        this.version = version;
    }

    /** An analysis with its inputs picked out, or with the outcome that it has without running. */
    private record Prepared(
            Fingerprint fingerprint, boolean cacheable, double work, Function<Execution, Outcome> run) {}

    /**
     * Gives the writes that publish the finding and cache its outcome.
     *
     * @throws CancellationException if the execution is cancelled
     */
    DatabaseWrite analyse(Job job, Analysis<?, ?> analysis, LinkedRevision revision, Execution execution) {
        Prepared prepared = prepare(job, analysis, revision);
        Optional<Caches.Hit> hit =
                prepared.cacheable() ? caches.outcome(job.lane(), prepared.fingerprint()) : Optional.empty();
        Outcome outcome = hit.map(Caches.Hit::outcome)
                .orElseGet(() -> prepared.run()
                        .apply(
                                prepared.work() > shardAboveSeconds && shards.hasOtherInstances()
                                        ? new SharedExecution(job, true, shards, execution)
                                        : execution));
        boolean keep = outcome.status() == Finding.Status.DONE
                && !hit.map(Caches.Hit::own).orElse(false);

        boolean synthetic = revision.data().isSynthetic();
        Finding finding = new Finding(
                job.dataset,
                job.kind,
                job.revision,
                outcome.status(),
                outcome.reason(),
                (synthetic ? "Synthetic data: " : "") + outcome.headline(),
                synthetic,
                revision.settingsOf(job.kind),
                outcome.tables(),
                outcome.columns(),
                outcome.notes(),
                revision.warningsOn(outcome.conclusions()),
                new Finding.Provenance(
                        version,
                        prepared.fingerprint().hex(),
                        Instant.now(),
                        analysis.about().method(),
                        analysis.about().version()));
        Event computed = new FindingComputed(job.dataset, job.analysisId, finding, outcome.conclusions());
        return outbox.add(Topic.FINDINGS, Envelope.causedBy(job.snapshotId, computed))
                .and(keep ? caches.keep(job.lane(), prepared.fingerprint(), outcome) : DatabaseWrite.NONE);
    }

    /** Runs another instance's job for the sake of its shards, until the execution has none left to take. */
    void runShards(Job job, Analysis<?, ?> analysis, LinkedRevision revision, Execution execution) {
        try {
            Outcome unwanted = prepare(job, analysis, revision).run().apply(execution);
            LOG.debugf("Helping with %s ended: %s", job.lane().key(), unwanted.headline());
        } catch (CancellationException done) {
            LOG.debugf("No shard of %s is left", job.lane().key());
        }
    }

    private <S extends Record, I> Prepared prepare(Job job, Analysis<S, I> analysis, LinkedRevision revision) {
        Order order = revision.orderFor(job.kind);
        Fingerprint method = Fingerprint.of(
                version, analysis.about().kind(), analysis.about().version());
        try {
            if (order.failure() != null) {
                throw new AnalysisFailedException(order.failure());
            }
            if (job.restarts > MOST_RESTARTS) {
                throw new AnalysisFailedException("The service stopped " + job.restarts
                        + " times while running it, perhaps for lack of memory; see its log.");
            }
            S settings = SettingsSchema.of(analysis.settingsType()).bind(List.of(revision.settingsOf(job.kind)));
            I inputs = analysis.select(revision.data(), order.links(), settings);
            return new Prepared(
                    Fingerprint.of(method, settings, inputs), true, analysis.work(inputs, settings), execution -> {
                        try {
                            return Outcome.of(analysis.run(inputs, settings, execution));
                        } catch (RuntimeException | StackOverflowError | AssertionError e) {
                            // Neither says anything about the analysis.
                            if (e instanceof CancellationException || OutageException.explains(e)) {
                                throw e;
                            }
                            return explain(job, e);
                        }
                    });
        } catch (RuntimeException e) {
            Outcome outcome = explain(job, e);
            return new Prepared(
                    Fingerprint.of(method, revision.settingsOf(job.kind), outcome.reason()),
                    false,
                    0,
                    execution -> outcome);
        }
    }

    private static Outcome explain(Job job, Throwable failure) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof NotApplicableException) {
            return Outcome.notApplicable(message);
        }
        if (failure instanceof AnalysisFailedException || failure instanceof InvalidSettingsException) {
            return Outcome.failed(message);
        }
        LOG.errorf(failure, "%s failed at revision %d", job.lane().key(), job.revision);
        return Outcome.failed("An internal error, which the service's log has in full: " + failure);
    }
}
