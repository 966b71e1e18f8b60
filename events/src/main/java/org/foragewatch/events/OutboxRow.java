package org.foragewatch.events;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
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

    OutboxRow(Topic topic, String key, Wire.Part part) {
        this.topic = topic.topicName();
        this.key = key;
        this.headers = Json.write(part.headers());
        this.body = part.body();
    }
}
