package org.foragewatch.infrastructure;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.foragewatch.events.Wire;
import org.foragewatch.science.analysis.Json;

/**
 * Sends the outbox to Kafka, in order and at least once. Rows are deleted once the broker has them, so there is no
 * cursor for a row that commits late to slip behind. The order holds across topics too, unless one is refused or slow:
 * that one is set aside and worked off alone, so that it holds back no other.
 */
@Singleton
final class OutboxRelay {

    private static final int BATCH = 32;
    private static final int TOPICS_AT_ONCE = 8;
    private static final Duration SET_ASIDE_AFTER = Duration.ofSeconds(5);

    /** Past the producer's own limit on a delivery, which is two minutes. */
    private static final Duration LONGEST_SEND = Duration.ofMinutes(3);

    private final Database database;
    private final MutinyEmitter<byte[]> kafka;
    private final LaneExecutor lanes;
    private final Set<String> setAside = ConcurrentHashMap.newKeySet();

    OutboxRelay(Database database, @Channel("outbox") MutinyEmitter<byte[]> kafka, BackgroundTasks background) {
        this.database = database;
        this.kafka = kafka;
        this.lanes = background.executor("relay", TOPICS_AT_ONCE);
    }

    // The timer finds what a crash left behind, and a commit whose answer was lost.
    void start(@Observes StartupEvent started, BackgroundTasks background, Stalls stalls) {
        background.every(Duration.ofSeconds(2), this::wake);
        stalls.watch("outbox.row", "outbox", "'cannot send to ' || topic");
    }

    void wake() {
        lanes.run("The outbox", this::sendInOrder);
    }

    private boolean sendInOrder() {
        List<OutboxRow> rows = oldest("topic <> all(?1)", setAside.toArray(String[]::new));
        List<OutboxRow> sent = new ArrayList<>();
        Set<String> failed = new HashSet<>();
        for (OutboxRow row : rows) {
            try {
                if (!failed.contains(row.topic)) {
                    kafka.sendMessage(toMessage(row)).await().atMost(SET_ASIDE_AFTER);
                    sent.add(row);
                }
            } catch (RuntimeException refusedOrSlow) {
                failed.add(row.topic);
            }
        }
        delete(sent);
        setAside.addAll(failed);
        failed.forEach(topic -> lanes.run("Sending to " + topic, () -> sendAlone(topic)));
        return rows.size() == BATCH;
    }

    private boolean sendAlone(String topic) {
        List<OutboxRow> rows = oldest("topic = ?1", topic);
        for (OutboxRow row : rows) {
            kafka.sendMessage(toMessage(row)).await().atMost(LONGEST_SEND);
            delete(List.of(row));
        }
        if (rows.size() < BATCH) {
            setAside.remove(topic);
            wake();
        }
        return rows.size() == BATCH;
    }

    private List<OutboxRow> oldest(String condition, Object parameter) {
        return Database.await(database.sql(
                OutboxRow.class, "select * from outbox where " + condition + " order by id limit " + BATCH, parameter));
    }

    private void delete(List<OutboxRow> sent) {
        if (!sent.isEmpty()) {
            Long[] ids = sent.stream().map(row -> row.id).toArray(Long[]::new);
            Database.await(
                    database.commitAlone(DatabaseWrite.sql("delete from outbox where id = any(?1)", (Object) ids)));
        }
    }

    private static Message<byte[]> toMessage(OutboxRow row) {
        RecordHeaders headers = new RecordHeaders();
        Json.read(row.headers, ObjectNode.class)
                .properties()
                .forEach(header ->
                        headers.add(header.getKey(), header.getValue().asText().getBytes(UTF_8)));
        if (row.generation > 0) {
            headers.add(Wire.GENERATION, Long.toString(row.generation).getBytes(UTF_8));
        }
        return Message.of(row.body)
                .addMetadata(OutgoingKafkaRecordMetadata.<String>builder()
                        .withTopic(row.topic)
                        .withKey(row.key)
                        .withHeaders(headers)
                        .build());
    }
}
