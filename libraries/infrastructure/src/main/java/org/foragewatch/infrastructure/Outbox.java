package org.foragewatch.infrastructure;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.foragewatch.events.Envelope;
import org.foragewatch.events.Topic;
import org.foragewatch.events.Wire;
import org.foragewatch.science.analysis.Json;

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

    /**
     * Encodes an event now, on the calling thread, and gives the write that queues it. The event is of the generation
     * that its transaction finds, so that must also hold a row or a lock that an erasure would wait for.
     */
    public DatabaseWrite add(Topic topic, Envelope envelope) {
        return add(topic, envelope.event().dataset(), envelope);
    }

    /** The same under another key than the dataset, for events whose order does not matter. */
    public DatabaseWrite add(Topic topic, String key, Envelope envelope) {
        String trace = Tracing.current();
        return DatabaseWrite.all(Wire.encode(envelope, source, Instant.now()).stream()
                .map(part -> {
                    Map<String, String> headers = new LinkedHashMap<>(part.headers());
                    if (!trace.isEmpty()) {
                        headers.put(Tracing.HEADER, trace);
                    }
                    return DatabaseWrite.sql(
                            "insert into outbox (topic, dataset, headers, body, generation) values (?1, ?2, ?3, ?4, generation_of(?5))",
                            topic.topicName(),
                            key,
                            Json.write(headers),
                            part.body(),
                            envelope.event().dataset());
                })
                .toList());
    }

    static DatabaseWrite addAsItIs(String topic, String key, Wire.Part record) {
        return DatabaseWrite.sql(
                "insert into outbox (topic, dataset, headers, body) values (?1, ?2, ?3, ?4)",
                topic,
                key,
                Json.write(record.headers()),
                record.body());
    }

    /** Commits writes that may have queued events, and has those sent at once. */
    public Uni<Void> commit(DatabaseWrite write) {
        return database.commit(write).invoke(relay::wake);
    }
}
