package org.foragewatch.runner;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;

/** A packed {@code DatasetLinked}, under that event's id. */
@Entity
class Snapshot {

    @Id
    UUID id;

    byte[] event;

    Snapshot() {}

    Snapshot(UUID id, byte[] event) {
        this.id = id;
        this.event = event;
    }
}
