package org.foragewatch.ingest.analyses;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.foragewatch.events.Envelope;
import org.foragewatch.events.Event;
import org.foragewatch.events.Event.AnalysisCancelled;
import org.foragewatch.events.Event.AnalysisRequested;
import org.foragewatch.events.Topic;
import org.foragewatch.infrastructure.BackgroundTasks;
import org.foragewatch.infrastructure.Database;
import org.foragewatch.infrastructure.DatabaseWrite;
import org.foragewatch.infrastructure.Erasable;
import org.foragewatch.infrastructure.Generations;
import org.foragewatch.infrastructure.Inbox;
import org.foragewatch.infrastructure.Outbox;
import org.foragewatch.ingest.log.DatasetLog;
import org.foragewatch.ledger.DatasetState;
import org.foragewatch.ledger.LogId;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.web.AnalysisTicket;
import org.foragewatch.web.Problem;
import org.foragewatch.web.hooks.HookPolicy;
import org.hibernate.exception.ConstraintViolationException;
import org.jspecify.annotations.Nullable;

/** Accepts and cancels reanalyses. How they fare is report's to tell. Calls block, unless they give a Uni. */
@Singleton
public final class AnalysisRequests implements Erasable {

    /** After this an open request no longer fills the queue, in case the news of its end was lost with Kafka's data. */
    private static final Duration COUNTS_FOR = Duration.ofDays(1);

    private final DatasetLog log;
    private final WorkLimit workLimit;
    private final HookPolicy hooks;
    private final Database database;
    private final Outbox outbox;
    private final int maxOpen;

    AnalysisRequests(
            DatasetLog log,
            WorkLimit workLimit,
            HookPolicy hooks,
            Database database,
            Outbox outbox,
            @ConfigProperty(name = "foragewatch.max-queued-analyses") int maxOpen) {
        this.log = log;
        this.workLimit = workLimit;
        this.hooks = hooks;
        this.database = database;
        this.outbox = outbox;
        this.maxOpen = maxOpen;
    }

    /** The same key gives the same ticket again. */
    public AnalysisTicket request(String dataset, AnalysisParameters parameters, @Nullable String idempotencyKey) {
        long newest = log.summary(dataset).revision();
        if (parameters.revision().orElse(newest) > newest) {
            throw Problem.invalid("revision", "revision must be 1 to " + newest).asException();
        }
        // Digested, so that a key of any length or alphabet fits the index.
        String key = idempotencyKey == null || idempotencyKey.isBlank()
                ? null
                : Fingerprint.of(idempotencyKey).hex();
        AnalysisRequest request = earlier(dataset, key).orElseGet(() -> accept(dataset, parameters, key));
        if (!request.fingerprint.equals(parameters.fingerprint().hex())) {
            throw Problem.invalid("Idempotency-Key", "This Idempotency-Key was used for a different request.")
                    .asException();
        }
        return request.ticket();
    }

    Uni<AnalysisTicket> ticket(String dataset, UUID id) {
        return database.first(AnalysisRequest.class, "from AnalysisRequest where dataset = ?1 and id = ?2", dataset, id)
                .map(found -> found.orElseThrow(() -> Problem.notFound("%s has no analysis %s.".formatted(dataset, id))
                                .asException())
                        .ticket());
    }

    Uni<Void> cancel(String dataset, UUID id) {
        return outbox.commit(DatabaseWrite.ifChanges(
                announce(new AnalysisCancelled(dataset, id)),
                "update analysis_request set cancelled = true where id = ?1",
                id));
    }

    public DatabaseWrite end(UUID id) {
        return DatabaseWrite.sql("update analysis_request set ended = true where id = ?1", id);
    }

    /** Repeats the open requests at ever longer intervals, in case Kafka has lost one of their events. */
    void start(@Observes StartupEvent started, BackgroundTasks background) {
        background.everyBlocking("Repeating open requests", Duration.ofSeconds(5), () -> republish("""
                and requested_at > now() - interval '1 day'
                and now() - announced_at > greatest(interval '30 seconds', announced_at - requested_at)"""));
    }

    /** Sends again what was sent for each request that is not known to have ended, and counts them. */
    public int republish() {
        return republish("");
    }

    private int republish(String condition) {
        List<AnalysisRequest> open = Database.await(database.sql(
                AnalysisRequest.class,
                "select * from analysis_request where not ended " + condition + " order by requested_at"));
        for (AnalysisRequest request : open) {
            DatabaseWrite cancellation = request.cancelled
                    ? announce(new AnalysisCancelled(request.dataset, request.id))
                    : DatabaseWrite.NONE;
            Database.await(outbox.commit(DatabaseWrite.ifChanges(
                    announce(request.requested()).and(cancellation),
                    "update analysis_request set announced_at = now() where id = ?1",
                    request.id)));
        }
        return open.size();
    }

    @Override
    public Inbox.Reaction erase(String dataset) {
        return Inbox.Reaction.only(Erasable.rowsOf(dataset, "analysis_request"));
    }

    private AnalysisRequest accept(String dataset, AnalysisParameters parameters, @Nullable String key) {
        parameters.callbackUrl().ifPresent(url -> hooks.require("callback_url", url));
        LogId id = log.idOf(dataset);
        DatasetState state = log.state(dataset, parameters.revision());
        workLimit.check(parameters.analysis(), state, parameters.settings());
        requireRoom(dataset);
        AnalysisRequested event = new AnalysisRequested(
                dataset,
                UUID.randomUUID(),
                parameters.kind(),
                state.revision(),
                parameters.settings(),
                Instant.now(),
                parameters.callbackUrl().orElse(null));
        AnalysisRequest request = new AnalysisRequest(event, key, parameters.fingerprint());
        try {
            Database.await(outbox.commit(
                    Generations.unlessErased(id, DatabaseWrite.insert(request).and(announce(event)))));
            return request;
        } catch (ConstraintViolationException sameKeyAtOnce) {
            return earlier(dataset, key).orElseThrow(() -> sameKeyAtOnce);
        }
    }

    private void requireRoom(String dataset) {
        long open = Database.await(database.list(
                        Long.class,
                        "select count(*) from AnalysisRequest where dataset = ?1 and not ended and not cancelled and requestedAt > ?2",
                        dataset,
                        Instant.now().minus(COUNTS_FOR)))
                .get(0);
        if (open >= maxOpen) {
            throw Problem.of(
                            429,
                            "%s has %d reanalyses queued or running, which is the limit (FORAGEWATCH_MAX_QUEUED_ANALYSES)."
                                    .formatted(dataset, open))
                    .asException();
        }
    }

    private Optional<AnalysisRequest> earlier(String dataset, @Nullable String key) {
        return key == null
                ? Optional.empty()
                : Database.await(database.first(
                        AnalysisRequest.class,
                        "from AnalysisRequest where dataset = ?1 and idempotencyKey = ?2",
                        dataset,
                        key));
    }

    // Report hears first, so that it knows of a request before anything that follows from it.
    private DatabaseWrite announce(Event event) {
        Envelope envelope = Envelope.first(event);
        return outbox.add(Topic.FINDINGS, envelope).and(outbox.add(Topic.REVISIONS, envelope));
    }
}
