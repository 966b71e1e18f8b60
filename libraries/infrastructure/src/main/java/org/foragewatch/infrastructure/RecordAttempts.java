package org.foragewatch.infrastructure;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.foragewatch.events.UnreadableMessageException;
import org.jboss.logging.Logger;

/**
 * Tries a record until it has had its effect. Only a fault of its own makes it a dead letter. Any other failure is
 * waited out, logged once, and shown as a stall.
 */
@Singleton
final class RecordAttempts {

    private static final Logger LOG = Logger.getLogger(RecordAttempts.class);
    private static final Duration FIRST_PAUSE = Duration.ofMillis(100);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(2);
    private static final int RETRIES = 3;

    private final Outbox outbox;
    private final Tracing tracing;
    private final Stalls stalls;
    private final Counter deadLetters;

    RecordAttempts(Outbox outbox, Tracing tracing, Stalls stalls, MeterRegistry metrics) {
        this.outbox = outbox;
        this.tracing = tracing;
        this.stalls = stalls;
        this.deadLetters = metrics.counter("foragewatch.dead.letters");
    }

    Uni<Void> process(ConsumerRecord<String, byte[]> record, Supplier<Uni<? extends Void>> attempt) {
        String key = DeadLetter.keyOf(record);
        stalls.set(
                record,
                List.of(new Stalls.Wait(
                        "cannot get past a message on " + record.topic(), key.isEmpty() ? null : key, Instant.now())));
        return patiently(record, Uni.createFrom().deferred(attempt))
                .onFailure(failure -> !(failure instanceof UnreadableMessageException))
                .retry()
                .withBackOff(FIRST_PAUSE)
                .atMost(RETRIES)
                .onFailure()
                .recoverWithUni(failure -> bury(record, failure))
                .eventually(() -> stalls.set(record, List.of()));
    }

    /** Begins a step on a worker thread, where it may compute and block, within the record's trace. */
    Uni<Void> onWorker(ConsumerRecord<String, byte[]> record, Supplier<Uni<Void>> step) {
        String trace = Inbox.headersOf(record).getOrDefault(Tracing.HEADER, "");
        return Uni.createFrom()
                .voidItem()
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .chain(() -> tracing.span("receive " + record.topic(), trace, step));
    }

    private Uni<Void> bury(ConsumerRecord<String, byte[]> record, Throwable failure) {
        LOG.errorf(failure, "%s is a dead letter", nameOf(record));
        DatabaseWrite letter =
                Outbox.addAsItIs(DeadLetter.TOPIC, DeadLetter.keyOf(record), DeadLetter.of(record, failure));
        return patiently(record, outbox.commit(letter)).invoke(() -> deadLetters.increment());
    }

    private static Uni<Void> patiently(ConsumerRecord<String, byte[]> record, Uni<Void> attempt) {
        AtomicBoolean logged = new AtomicBoolean();
        return attempt.onFailure(OutageException::explains)
                .invoke(outage -> {
                    if (!logged.getAndSet(true)) {
                        LOG.warnf("%s waits until this has passed: %s", nameOf(record), outage);
                    }
                })
                .onFailure(OutageException::explains)
                .retry()
                .withBackOff(FIRST_PAUSE, LONGEST_PAUSE)
                .indefinitely();
    }

    private static String nameOf(ConsumerRecord<String, byte[]> record) {
        return "Record %d of %s-%d".formatted(record.offset(), record.topic(), record.partition());
    }
}
