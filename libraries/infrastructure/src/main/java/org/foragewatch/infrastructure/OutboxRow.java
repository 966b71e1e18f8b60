package org.foragewatch.infrastructure;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/** A Kafka record that is yet to be sent. */
@Entity
@Table(name = "outbox")
class OutboxRow {

    @Id
    long id;

    String topic;

    @Column(name = "dataset")
    String key;

    String headers;
    byte[] body;
    long generation;
    Instant waitingSince;
}
