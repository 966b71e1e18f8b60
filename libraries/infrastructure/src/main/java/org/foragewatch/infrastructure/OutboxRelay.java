package org.foragewatch.infrastructure;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.foragewatch.science.analysis.Json;

/**
 * Sends the outbox to Kafka, in order and at least once. Rows are deleted once the broker has them, so there is no
 * cursor for a row that commits late to slip behind.
 */
@Singleton
final class OutboxRelay {

    private static final int BATCH = 32;

    private final Database database;
    private final MutinyEmitter<byte[]> kafka;
    private final LaneExecutor lanes;

    OutboxRelay(Database database, @Channel("outbox") MutinyEmitter<byte[]> kafka, BackgroundTasks background) {
        this.database = database;
        this.kafka = kafka;
        this.lanes = background.executor("relay", 1);
    }

    // The timer finds what a crash left behind, and a commit whose answer was lost.
    void start(@Observes StartupEvent started, BackgroundTasks background) {
        background.every(Duration.ofSeconds(2), this::wake);
    }

    void wake() {
        lanes.run("outbox", this::sendBatch);
    }

    private boolean sendBatch() {
        List<OutboxRow> rows = Database.await(database.page(OutboxRow.class, BATCH, "from OutboxRow order by id"));
        if (rows.isEmpty()) {
            return false;
        }
        // One at a time, because the order also holds across topics.
        rows.forEach(row -> kafka.sendMessageAndAwait(toMessage(row)));
        Long[] sent = rows.stream().map(row -> row.id).toArray(Long[]::new);
        Database.await(database.commitAlone(DatabaseWrite.sql("delete from outbox where id = any(?1)", (Object) sent)));
        return rows.size() == BATCH;
    }

    private static Message<byte[]> toMessage(OutboxRow row) {
        RecordHeaders headers = new RecordHeaders();
        Json.read(row.headers, ObjectNode.class)
                .properties()
                .forEach(header ->
                        headers.add(header.getKey(), header.getValue().asText().getBytes(UTF_8)));
        return Message.of(row.body)
                .addMetadata(OutgoingKafkaRecordMetadata.<String>builder()
                        .withTopic(row.topic)
                        .withKey(row.key)
                        .withHeaders(headers)
                        .build());
    }
}
