package org.foragewatch.infrastructure;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.foragewatch.events.Envelope;
import org.foragewatch.events.Packed;
import org.foragewatch.events.Wire;
import org.foragewatch.ledger.LogId;

/** Gives each event one effect, however often it is delivered and in however many parts. */
@Singleton
public final class Inbox {

    private final Database database;
    private final Outbox outbox;
    private final Generations generations;
    private final RecordAttempts attempts;
    private final boolean followsErasures;

    Inbox(
            Database database,
            Outbox outbox,
            Generations generations,
            RecordAttempts attempts,
            @ConfigProperty(name = "foragewatch.follows-erasures") boolean followsErasures) {
        this.database = database;
        this.outbox = outbox;
        this.generations = generations;
        this.attempts = attempts;
        this.followsErasures = followsErasures;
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
        return attempts.process(
                record,
                () -> assemble(part)
                        .chain(data -> data.map(whole -> process(record, part, whole, react))
                                .orElseGet(Uni.createFrom()::voidItem)));
    }

    /** Does a record's work on a worker thread, with the same patience, for a consumer that sees to duplicates itself. */
    public Uni<Void> processWithRetries(ConsumerRecord<String, byte[]> record, Runnable work) {
        return attempts.process(
                record,
                () -> attempts.onWorker(record, () -> {
                    work.run();
                    return Uni.createFrom().voidItem();
                }));
    }

    private Uni<Void> process(
            ConsumerRecord<String, byte[]> record,
            Wire.Part part,
            byte[] data,
            BiFunction<Envelope, byte[], Reaction> react) {
        return attempts.onWorker(record, () -> {
            Envelope envelope = Wire.decode(part, data);
            LogId log = new LogId(envelope.event().dataset(), part.generation());
            return log.generation() > 0 && followsErasures
                    ? generations
                            .begin(log, DatabaseWrite.NONE)
                            .chain(() -> attempts.onWorker(record, () -> apply(part, log, react.apply(envelope, data))))
                    : apply(part, log, react.apply(envelope, data));
        });
    }

    /** A write that is made with an event's id, and only the first time. */
    public static DatabaseWrite unlessProcessed(UUID eventId, DatabaseWrite write) {
        return DatabaseWrite.ifChanges(
                write, "insert into inbox (event_id) values (?1) on conflict do nothing", eventId);
    }

    /** Blocks. */
    public boolean alreadyProcessed(UUID eventId) {
        return !Database.await(database.sql(UUID.class, "select event_id from inbox where event_id = ?1", eventId))
                .isEmpty();
    }

    private Uni<Void> apply(Wire.Part last, LogId log, Reaction reaction) {
        if (reaction.equals(Reaction.IGNORE) && last.isAlone()) {
            return Uni.createFrom().voidItem();
        }
        DatabaseWrite tidy = last.isAlone()
                ? DatabaseWrite.NONE
                : DatabaseWrite.sql("delete from inbox_part where event_id = ?1", last.eventId());
        DatabaseWrite once = DatabaseWrite.ifChanges(
                reaction.write(),
                "insert into inbox (event_id) select ?1 where held_generation_of(?2) = ?3 on conflict do nothing",
                last.eventId(),
                log.dataset(),
                log.generation());
        return outbox.commit(once.and(tidy))
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .invoke(reaction.afterCommit());
    }

    /** The event's data, once its last part has come. */
    private Uni<Optional<byte[]>> assemble(Wire.Part part) {
        if (part.isAlone()) {
            return Uni.createFrom().item(Optional.of(part.body()));
        }
        UUID id = part.eventId();
        return database.commit(DatabaseWrite.sql(
                        "insert into inbox_part (event_id, part, body, dataset) select ?1, ?2, ?3, ?4 where held_generation_of(?4) <= ?5 on conflict do nothing",
                        id,
                        part.index(),
                        part.body(),
                        part.headers().getOrDefault("ce_subject", ""),
                        part.generation()))
                .chain(() -> database.sql(Long.class, "select count(*) from inbox_part where event_id = ?1", id))
                .chain(held -> held.get(0) < part.count()
                        ? Uni.createFrom().item(Optional.empty())
                        : database.sql(
                                        byte[].class,
                                        "select body from inbox_part where event_id = ?1 order by part",
                                        id)
                                .map(bodies -> Optional.of(Wire.join(bodies))));
    }

    public static Map<String, String> headersOf(ConsumerRecord<String, byte[]> record) {
        Map<String, String> headers = new HashMap<>();
        record.headers()
                .forEach(header ->
                        headers.put(header.key(), header.value() == null ? "" : new String(header.value(), UTF_8)));
        return headers;
    }
}
