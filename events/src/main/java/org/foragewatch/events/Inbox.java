package org.foragewatch.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jboss.logging.Logger;

/** Gives each event one effect, however often it is delivered and in however many parts. */
@Singleton
public final class Inbox {

    private static final Logger LOG = Logger.getLogger(Inbox.class);
    private static final Duration FIRST_PAUSE = Duration.ofMillis(100);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(2);
    private static final int RETRIES = 3;

    private final Database database;
    private final Outbox outbox;
    private final Counter deadLetters;

    Inbox(Database database, Outbox outbox, MeterRegistry metrics) {
        this.database = database;
        this.outbox = outbox;
        this.deadLetters = metrics.counter("foragewatch.dead.letters");
    }

    /**
     * What to do about an event.
     *
     * @param effect stored in one transaction with the event's id, unless that id is known
     * @param afterwards runs after that transaction, for a duplicate too, so it should only wake things
     */
    public record Reaction(Effect effect, Runnable afterwards) {}

    // Longer than any topic keeps a record that could come again.
    void start(@Observes StartupEvent started, Housekeeping housekeeping) {
        housekeeping.prune("delete from inbox where received_at < now() - interval '30 days'");
        housekeeping.prune("delete from inbox_part where received_at < now() - interval '30 days'");
    }

    /**
     * Completes once the record's effect is stored, so that its offset is committed no earlier. It outwaits a database
     * that is away, and fails, which makes the record a dead letter, only if the record itself is at fault.
     *
     * @param react runs on a worker thread, and may compute and block
     */
    public Uni<Void> once(ConsumerRecord<String, byte[]> record, Function<Envelope, Reaction> react) {
        return Uni.createFrom()
                .voidItem()
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .invoke(() -> assemble(toPart(record)).ifPresent(envelope -> apply(envelope, react.apply(envelope))))
                .onFailure(Database::isOutage)
                .retry()
                .withBackOff(FIRST_PAUSE, LONGEST_PAUSE)
                .indefinitely()
                .onFailure(failure -> !(failure instanceof UnreadableMessageException))
                .retry()
                .withBackOff(FIRST_PAUSE)
                .atMost(RETRIES)
                .onFailure()
                .invoke(failure -> {
                    deadLetters.increment();
                    LOG.errorf(
                            failure,
                            "Record %d of %s-%d is a dead letter",
                            record.offset(),
                            record.topic(),
                            record.partition());
                });
    }

    private void apply(Envelope envelope, Reaction reaction) {
        Effect once = Effect.ifChanges(
                reaction.effect(), "insert into inbox (event_id) values (?1) on conflict do nothing", envelope.id());
        Database.await(
                outbox.commit(once.and(Effect.sql("delete from inbox_part where event_id = ?1", envelope.id()))));
        reaction.afterwards().run();
    }

    private Optional<Envelope> assemble(Wire.Part part) {
        if (part.isWhole() || part.count() == 1) {
            return Optional.of(Wire.decode(part, List.of(part.body())));
        }
        UUID id = part.eventId();
        Database.await(database.commit(Effect.sql(
                "insert into inbox_part (event_id, part, body) values (?1, ?2, ?3) on conflict do nothing",
                id,
                part.index(),
                part.body())));
        if (select(Long.class, "select count(*) from inbox_part where event_id = ?1", id)
                        .get(0)
                < part.count()) {
            return Optional.empty();
        }
        return Optional.of(Wire.decode(
                part, select(byte[].class, "select body from inbox_part where event_id = ?1 order by part", id)));
    }

    private <R> List<R> select(Class<R> type, String sql, UUID id) {
        return Database.await(database.read(session ->
                session.createNativeQuery(sql, type).setParameter(1, id).getResultList()));
    }

    private static Wire.Part toPart(ConsumerRecord<String, byte[]> record) {
        Map<String, String> headers = new HashMap<>();
        record.headers()
                .forEach(header ->
                        headers.put(header.key(), header.value() == null ? "" : new String(header.value(), UTF_8)));
        return new Wire.Part(headers, record.value() == null ? new byte[0] : record.value());
    }
}
