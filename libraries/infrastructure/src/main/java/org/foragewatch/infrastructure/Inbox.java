package org.foragewatch.infrastructure;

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
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.foragewatch.events.Envelope;
import org.foragewatch.events.Packed;
import org.foragewatch.events.UnreadableMessageException;
import org.foragewatch.events.Wire;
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
    private final Tracing tracing;
    private final Counter deadLetters;

    Inbox(Database database, Outbox outbox, Tracing tracing, MeterRegistry metrics) {
        this.tracing = tracing;
        this.database = database;
        this.outbox = outbox;
        this.deadLetters = metrics.counter("foragewatch.dead.letters");
    }

    /**
     * What to do about an event.
     *
     * @param write stored in one transaction with the event's id, unless that id is known
     * @param afterCommit runs after that transaction, for a duplicate too, so it should only wake things
     */
    public record Reaction(DatabaseWrite write, Runnable afterCommit) {

        /** Nothing, which need not be remembered. */
        public static final Reaction IGNORE = only(DatabaseWrite.NONE);

        public static Reaction only(DatabaseWrite write) {
            return new Reaction(write, () -> {});
        }

        public Reaction and(Reaction next) {
            return new Reaction(write.and(next.write), () -> {
                afterCommit.run();
                next.afterCommit.run();
            });
        }
    }

    // Longer than any topic keeps a record that could come again.
    void start(@Observes StartupEvent started, BackgroundTasks background) {
        background.deleteHourly("delete from inbox where received_at < now() - interval '30 days'");
        background.deleteHourly("delete from inbox_part where received_at < now() - interval '30 days'");
    }

    /**
     * Completes once the record's effect is stored, so that its offset is committed no earlier.
     *
     * @param react runs on a worker thread, and may compute and block
     */
    public Uni<Void> processOnce(ConsumerRecord<String, byte[]> record, Function<Envelope, Reaction> react) {
        return processOnceWithData(record, (envelope, data) -> react.apply(envelope));
    }

    /** The same for a consumer that keeps the event, and so gets its data too, as {@link Packed} reads them. */
    public Uni<Void> processOnceWithData(
            ConsumerRecord<String, byte[]> record, BiFunction<Envelope, byte[], Reaction> react) {
        Wire.Part part = new Wire.Part(headersOf(record), Objects.requireNonNullElse(record.value(), new byte[0]));
        return processWithRetries(
                record,
                () -> assemble(part).ifPresent(data -> apply(part, react.apply(Wire.decode(part, data), data))));
    }

    /**
     * Does a record's work on a worker thread. It outwaits a database that is away, and fails, which makes the record a
     * dead letter, only if the record itself is at fault.
     */
    public Uni<Void> processWithRetries(ConsumerRecord<String, byte[]> record, Runnable work) {
        return Uni.createFrom()
                .voidItem()
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .invoke(() -> tracing.span(
                        "receive " + record.topic(), headersOf(record).getOrDefault(Tracing.HEADER, ""), work))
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

    /** A write that is made with an event's id, and only the first time. */
    public static DatabaseWrite unlessProcessed(UUID eventId, DatabaseWrite write) {
        return DatabaseWrite.ifChanges(
                write, "insert into inbox (event_id) values (?1) on conflict do nothing", eventId);
    }

    /** Blocks. */
    public boolean alreadyProcessed(UUID eventId) {
        return !select(UUID.class, "select event_id from inbox where event_id = ?1", eventId)
                .isEmpty();
    }

    private void apply(Wire.Part last, Reaction reaction) {
        if (!reaction.equals(Reaction.IGNORE) || !last.isAlone()) {
            DatabaseWrite tidy = last.isAlone()
                    ? DatabaseWrite.NONE
                    : DatabaseWrite.sql("delete from inbox_part where event_id = ?1", last.eventId());
            Database.await(outbox.commit(
                    unlessProcessed(last.eventId(), reaction.write()).and(tidy)));
            reaction.afterCommit().run();
        }
    }

    private Optional<byte[]> assemble(Wire.Part part) {
        if (part.isAlone()) {
            return Optional.of(part.body());
        }
        UUID id = part.eventId();
        Database.await(database.commit(DatabaseWrite.sql(
                "insert into inbox_part (event_id, part, body) values (?1, ?2, ?3) on conflict do nothing",
                id,
                part.index(),
                part.body())));
        if (select(Long.class, "select count(*) from inbox_part where event_id = ?1", id)
                        .get(0)
                < part.count()) {
            return Optional.empty();
        }
        return Optional.of(
                Wire.join(select(byte[].class, "select body from inbox_part where event_id = ?1 order by part", id)));
    }

    private <R> List<R> select(Class<R> type, String sql, UUID id) {
        return Database.await(database.sql(type, sql, id));
    }

    public static Map<String, String> headersOf(ConsumerRecord<String, byte[]> record) {
        Map<String, String> headers = new HashMap<>();
        record.headers()
                .forEach(header ->
                        headers.put(header.key(), header.value() == null ? "" : new String(header.value(), UTF_8)));
        return headers;
    }
}
