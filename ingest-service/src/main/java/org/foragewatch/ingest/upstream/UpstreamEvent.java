package org.foragewatch.ingest.upstream;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.foragewatch.events.UnreadableMessageException;
import org.foragewatch.infrastructure.Inbox;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.science.analysis.Json;

/** A CloudEvent from another system, in binary or structured mode. Its source and id identify it. */
record UpstreamEvent(String source, String id, String type, byte[] data, Instant sentAt) {

    /** Without a source and an id there is no one to answer, so such a record is unreadable. */
    static UpstreamEvent of(ConsumerRecord<String, byte[]> record) {
        Map<String, String> headers = Inbox.headersOf(record);
        byte[] value = Objects.requireNonNullElse(record.value(), new byte[0]);
        Instant sentAt = Instant.ofEpochMilli(record.timestamp());
        UpstreamEvent event = headers.containsKey("ce_id")
                ? new UpstreamEvent(
                        headers.getOrDefault("ce_source", ""),
                        headers.get("ce_id"),
                        headers.getOrDefault("ce_type", ""),
                        value,
                        sentAt)
                : structured(value, sentAt);
        if (event.source.isBlank() || event.id.isBlank()) {
            throw new UnreadableMessageException("A request must be a CloudEvent with an id and a source", null);
        }
        return event;
    }

    private static UpstreamEvent structured(byte[] value, Instant sentAt) {
        try {
            JsonNode event = Json.MAPPER.readTree(value);
            byte[] data = event.path("data_base64").isTextual()
                    ? event.get("data_base64").binaryValue()
                    : event.path("data").toString().getBytes(UTF_8);
            return new UpstreamEvent(
                    event.path("source").asText(""),
                    event.path("id").asText(""),
                    event.path("type").asText(""),
                    data,
                    sentAt);
        } catch (IOException e) {
            throw new UnreadableMessageException(
                    "A request without the header ce_id must be a structured CloudEvent", e);
        }
    }

    UUID identity() {
        return UUID.nameUUIDFromBytes(Fingerprint.of(source, id).hex().getBytes(UTF_8));
    }
}
