package org.foragewatch.report.live;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import org.foragewatch.science.analysis.Json;

/** A stored {@link LiveUpdate}. */
@Entity
@IdClass(LiveEvent.Key.class)
class LiveEvent {

    record Key(String dataset, long sequence) {}

    @Id
    String dataset;

    @Id
    long sequence;

    String name;
    String data;

    LiveEvent() {}

    LiveEvent(long sequence, LiveUpdate update) {
        this.dataset = update.dataset();
        this.sequence = sequence;
        this.name = update.eventName();
        this.data = Json.write(update);
    }
}
