package org.foragewatch.infrastructure;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.foragewatch.events.Envelope;
import org.foragewatch.events.Topic;
import org.foragewatch.events.Wire;

/** Stores events in the transaction that makes them true; the {@link OutboxRelay} sends them on. */
@Singleton
public final class Outbox {

    private final Database database;
    private final OutboxRelay relay;
    private final String source;

    Outbox(Database database, OutboxRelay relay, @ConfigProperty(name = "quarkus.application.name") String service) {
        this.database = database;
        this.relay = relay;
        this.source = "/foragewatch/" + service;
    }

    /** Encodes an event now, on the calling thread, and gives the write that queues it. */
    public DatabaseWrite add(Topic topic, Envelope envelope) {
        return add(topic, envelope.event().dataset(), envelope);
    }

    /** The same under another key than the dataset, for events whose order does not matter. */
    public DatabaseWrite add(Topic topic, String key, Envelope envelope) {
        String trace = Tracing.current();
        return DatabaseWrite.all(Wire.encode(envelope, source, Instant.now()).stream()
                .<DatabaseWrite>map(part -> session -> session.insert(new OutboxRow(topic, key, part, trace)))
                .toList());
    }

    /** Commits writes that may have queued events, and has those sent at once. */
    public Uni<Void> commit(DatabaseWrite write) {
        return database.commit(write).invoke(relay::wake);
    }
}
