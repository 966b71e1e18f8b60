package org.foragewatch.linking;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.foragewatch.events.Envelope;
import org.foragewatch.events.Event;
import org.foragewatch.events.Event.AnalysisRequested;
import org.foragewatch.events.Event.DatasetLinked;
import org.foragewatch.events.Order;
import org.foragewatch.events.Topic;
import org.foragewatch.infrastructure.BackgroundTasks;
import org.foragewatch.infrastructure.Database;
import org.foragewatch.infrastructure.Erasable;
import org.foragewatch.infrastructure.Generations;
import org.foragewatch.infrastructure.Inbox;
import org.foragewatch.infrastructure.LaneExecutor;
import org.foragewatch.infrastructure.Outbox;
import org.foragewatch.infrastructure.Stalls;
import org.foragewatch.infrastructure.StoredCheckpoints;
import org.foragewatch.infrastructure.Tracing;
import org.foragewatch.ledger.DatasetState;
import org.foragewatch.ledger.LogId;
import org.foragewatch.ledger.Projection;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.analysis.Json;
import org.jboss.logging.Logger;

/** Folds and links each pending revision, a lane per dataset, and publishes it for analysis. */
@Singleton
final class RevisionLinker implements Erasable {

    private static final Logger LOG = Logger.getLogger(RevisionLinker.class);

    private static final int DATASETS_AT_ONCE = 8;

    private final Database database;
    private final Outbox outbox;
    private final LogCopy log;
    private final Projection projection;
    private final Tracing tracing;
    private final LaneExecutor lanes;
    private final UploadThrottle throttle;
    private final Generations generations;
    private final Gaps gaps = new Gaps();

    RevisionLinker(
            Database database,
            Outbox outbox,
            LogCopy log,
            StoredCheckpoints checkpoints,
            Generations generations,
            Tracing tracing,
            BackgroundTasks background,
            @ConfigProperty(name = "foragewatch.stream-turn") Duration turn) {
        this.throttle = new UploadThrottle(turn, background::after, this::wake);
        this.tracing = tracing;
        this.database = database;
        this.outbox = outbox;
        this.log = log;
        this.generations = generations;
        this.projection = new Projection(log, checkpoints);
        this.lanes = background.executor("linking", DATASETS_AT_ONCE);
    }

    void start(@Observes StartupEvent started, BackgroundTasks background, Stalls stalls) {
        stalls.watch("pending.link", "pending_link", "'has yet to link a revision'");
        // Finds what a crash left, of this instance or of another. Two that publish one revision do no harm.
        background.everyBlocking(
                "Finding pending links",
                Duration.ofSeconds(5),
                () -> Database.await(database.list(String.class, "select distinct dataset from PendingLink"))
                        .forEach(this::wake));
    }

    /** Has a new revision published, at once unless its dataset must wait for a turn. */
    void revised(String dataset) {
        throttle.uploaded(dataset, System.nanoTime());
    }

    void wake(String dataset) {
        lanes.run(dataset, () -> {
            // Before its rows, so that nothing of an erased dataset is remembered as its successor's.
            LogId id = Database.await(generations.current(dataset));
            List<PendingLink> all = Database.await(
                    database.list(PendingLink.class, "from PendingLink where dataset = ?1 order by id", dataset));
            List<Long> missing = log.missing(
                    dataset,
                    all.stream().mapToLong(pending -> pending.revision).max().orElse(0));
            if (gaps.isDue(dataset, missing, Instant.now())) {
                askAgain(id, missing);
            }
            all.stream()
                    .filter(pending -> missing.isEmpty()
                            || log.missing(dataset, pending.revision).isEmpty())
                    .filter(pending -> pending.analysisId != null || throttle.tryAcquire(dataset, System.nanoTime()))
                    .forEachOrdered(pending -> tracing.span("link", pending.trace, () -> publish(id, pending)));
            return false;
        });
    }

    private void askAgain(LogId id, List<Long> missing) {
        LOG.warnf("The copy of %s lacks the revisions %s, which are asked for again", id.dataset(), missing);
        Envelope missed = Envelope.first(new Event.EntriesMissed(id.dataset(), missing));
        Database.await(outbox.commit(Generations.unlessErased(id, outbox.add(Topic.FINDINGS, missed))));
    }

    @Override
    public Inbox.Reaction erase(String dataset) {
        return new Inbox.Reaction(Erasable.rowsOf(dataset, "pending_link", "copied_entry"), () -> {
            projection.forget(dataset);
            gaps.forget(dataset);
        });
    }

    private void publish(LogId id, PendingLink pending) {
        DatasetState state = projection.at(id, pending.revision);
        Optional<AnalysisRequested> request = pending.asRequest();
        List<Order> orders = Orders.of(
                state,
                request.map(asked -> List.of(asked.kind())).orElseGet(Catalog::kinds),
                request.map(AnalysisRequested::settings).orElseGet(Json::object));
        Event linked = new DatasetLinked(
                pending.dataset,
                pending.revision,
                pending.analysisId,
                state.data().tables().withoutBoundaries(),
                state.warnings(),
                orders);
        Database.await(
                outbox.commit(pending.finish(outbox.add(Topic.LINKED, Envelope.causedBy(pending.cause, linked)))));
    }
}
