package org.foragewatch.ingest.log;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import org.foragewatch.events.Packed;
import org.foragewatch.infrastructure.RevisionKey;
import org.foragewatch.ledger.Entry;
import org.foragewatch.ledger.RevisionSummary;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.web.DatasetSummary;
import org.jspecify.annotations.Nullable;

/** A packed entry, with what lists show of it as JSON. */
@Entity
@IdClass(RevisionKey.class)
class LogEntry {

    @Id
    String dataset;

    @Id
    long revision;

    @Nullable
    Long retracts;

    byte[] entry;
    String summary;
    String totals;

    LogEntry() {}

    LogEntry(Entry entry, RevisionSummary summary, DatasetSummary totals) {
        this.dataset = totals.dataset();
        this.revision = entry.revision();
        this.retracts = summary.retracts();
        this.entry = Packed.pack(entry);
        this.summary = Json.write(summary);
        this.totals = Json.write(totals);
    }
}
