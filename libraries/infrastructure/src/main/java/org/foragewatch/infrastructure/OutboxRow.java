package org.foragewatch.infrastructure;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.LinkedHashMap;
import java.util.Map;
import org.foragewatch.events.Topic;
import org.foragewatch.events.Wire;
import org.foragewatch.science.analysis.Json;
import org.jspecify.annotations.Nullable;

/** A Kafka record that is yet to be sent. */
@Entity
@Table(name = "outbox")
class OutboxRow {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    @Nullable
    Long id;

    String topic;

    @Column(name = "dataset")
    String key;

    String headers;
    byte[] body;

    OutboxRow() {}

    OutboxRow(Topic topic, String key, Wire.Part part, String trace) {
        Map<String, String> all = new LinkedHashMap<>(part.headers());
        if (!trace.isEmpty()) {
            all.put(Tracing.HEADER, trace);
        }
        this.topic = topic.topicName();
        this.key = key;
        this.headers = Json.write(all);
        this.body = part.body();
    }
}
