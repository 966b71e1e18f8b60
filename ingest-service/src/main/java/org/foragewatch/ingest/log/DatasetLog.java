package org.foragewatch.ingest.log;

import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.OptionalLong;
import org.foragewatch.events.Envelope;
import org.foragewatch.events.Event.RevisionAnnounced;
import org.foragewatch.events.Event.RevisionRecorded;
import org.foragewatch.events.Packed;
import org.foragewatch.events.Topic;
import org.foragewatch.infrastructure.Database;
import org.foragewatch.infrastructure.DatabaseWrite;
import org.foragewatch.infrastructure.Outbox;
import org.foragewatch.infrastructure.StoredLog;
import org.foragewatch.ledger.DatasetState;
import org.foragewatch.ledger.Entry;
import org.foragewatch.ledger.Projection;
import org.foragewatch.ledger.RevisionSummary;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.web.DatasetSummary;
import org.hibernate.exception.ConstraintViolationException;

/** Every dataset's log, and the states that it folds to. Calls block. */
@Singleton
public final class DatasetLog extends StoredLog {

    private final Database database;
    private final Outbox outbox;
    private final LogIndex index;
    private final Projection projection = new Projection(this);

    DatasetLog(Database database, Outbox outbox, LogIndex index) {
        super(database, LogEntry.class);
        this.database = database;
        this.outbox = outbox;
        this.index = index;
    }

    /** Stores an entry with its events, unless another writer has made that revision first. */
    boolean append(String dataset, Entry entry, RevisionSummary summary, DatasetState state, DatabaseWrite alongside) {
        Dataset data = state.data();
        DatasetSummary totals = new DatasetSummary(
                dataset,
                entry.revision(),
                summary.recordedAt(),
                data.stocks().size(),
                data.tables().series().size(),
                state.rows(),
                data.isSynthetic());

        try {
            Database.await(outbox.commit(DatabaseWrite.insert(new LogEntry(entry, summary, totals))
                    .and(events(dataset, entry, summary))
                    .and(alongside)));
        } catch (ConstraintViolationException taken) {
            return false;
        }
        projection.remember(dataset, state);
        return true;
    }

    /** Sends a dataset's entries again, newest first, so that linking finds no earlier revision to publish. */
    public void republish(DatasetSummary dataset) {
        for (long revision = dataset.revision(); revision > 0; revision--) {
            republish(dataset.dataset(), revision);
        }
    }

    /** Sends one entry again. */
    public void republish(String dataset, long revision) {
        LogEntry row = Database.await(database.first(
                        LogEntry.class, "from LogEntry where dataset = ?1 and revision = ?2", dataset, revision))
                .orElseThrow();
        Database.await(outbox.commit(
                events(dataset, Packed.unpack(row.entry, Entry.class), Json.read(row.summary, RevisionSummary.class))));
    }

    private DatabaseWrite events(String dataset, Entry entry, RevisionSummary summary) {
        Envelope recorded = Envelope.first(new RevisionRecorded(dataset, entry));
        return outbox.add(Topic.FINDINGS, Envelope.causedBy(recorded.id(), new RevisionAnnounced(dataset, summary)))
                .and(outbox.add(Topic.REVISIONS, recorded));
    }

    /** The newest state, which is empty if there is no such dataset. */
    DatasetState current(String dataset) {
        return projection.at(
                dataset, find(dataset).map(DatasetSummary::revision).orElse(0L));
    }

    DatasetState without(String dataset, DatasetState current, long upload) {
        return projection.without(dataset, current, upload);
    }

    /** The state that a user asks for: at a revision, or the newest. */
    public DatasetState state(String dataset, OptionalLong revision) {
        return projection.at(dataset, summary(dataset).resolve(revision));
    }

    public DatasetSummary summary(String dataset) {
        return Database.await(index.summary(dataset));
    }

    Optional<DatasetSummary> find(String dataset) {
        return Database.await(index.find(dataset));
    }

    Optional<RevisionSummary> revision(String dataset, long revision) {
        return Database.await(index.revision(dataset, revision));
    }
}
