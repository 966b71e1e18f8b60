package org.foragewatch.report.live;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import org.foragewatch.science.analysis.Json;

/** A stored {@link Notice}. */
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

    LiveEvent(long sequence, Notice notice) {
        this.dataset = notice.dataset();
        this.sequence = sequence;
        this.name = notice.eventName();
        this.data = Json.write(notice);
    }
}
