package org.foragewatch.events;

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
    String dataset;
    String headers;
    byte[] body;

    OutboxRow() {}

    OutboxRow(Topic topic, String dataset, Wire.Part part) {
        this.topic = topic.topicName();
        this.dataset = dataset;
        this.headers = Json.write(part.headers());
        this.body = part.body();
    }
}
