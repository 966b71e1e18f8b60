package org.foragewatch.linking;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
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
import org.foragewatch.infrastructure.LaneExecutor;
import org.foragewatch.infrastructure.Outbox;
import org.foragewatch.infrastructure.Tracing;
import org.foragewatch.ledger.DatasetState;
import org.foragewatch.ledger.Projection;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.analysis.Json;

/** Folds and links each pending revision, a lane per dataset, and publishes it for analysis. */
@Singleton
final class RevisionLinker {

    private static final int DATASETS_AT_ONCE = 8;

    private final Database database;
    private final Outbox outbox;
    private final LogCopy log;
    private final Projection projection;
    private final Tracing tracing;
    private final LaneExecutor lanes;
    private final UploadThrottle throttle;

    RevisionLinker(
            Database database,
            Outbox outbox,
            LogCopy log,
            Tracing tracing,
            BackgroundTasks background,
            @ConfigProperty(name = "foragewatch.stream-turn") Duration turn) {
        this.throttle = new UploadThrottle(turn, background::after, this::wake);
        this.tracing = tracing;
        this.database = database;
        this.outbox = outbox;
        this.log = log;
        this.projection = new Projection(log);
        this.lanes = background.executor("linking", DATASETS_AT_ONCE);
    }

    void start(@Observes StartupEvent started, BackgroundTasks background) {

        // Finds what a crash left, of this instance or of another. Two that publish one revision do no harm.
        background.everyBlocking(
                "Finding pending links",
                Duration.ofSeconds(10),
                () -> Database.await(database.list(String.class, "select distinct dataset from PendingLink"))
                        .forEach(this::wake));
    }

    /** Has a new revision published, at once unless its dataset must wait for a turn. */
    void revised(String dataset) {
        throttle.uploaded(dataset, System.nanoTime());
    }

    void wake(String dataset) {
        lanes.run(dataset, () -> {
            Database.await(database.list(PendingLink.class, "from PendingLink where dataset = ?1 order by id", dataset))
                    .stream()
                    .filter(pending -> log.reaches(dataset, pending.revision))
                    .filter(pending -> pending.analysisId != null || throttle.tryAcquire(dataset, System.nanoTime()))
                    .forEachOrdered(pending -> tracing.span("link", pending.trace, () -> publish(pending)));
            return false;
        });
    }

    private void publish(PendingLink pending) {
        DatasetState state = projection.at(pending.dataset, pending.revision);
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
