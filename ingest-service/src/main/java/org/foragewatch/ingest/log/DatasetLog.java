package org.foragewatch.ingest.log;

import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import org.foragewatch.events.Envelope;
import org.foragewatch.events.Event.RevisionAnnounced;
import org.foragewatch.events.Event.RevisionRecorded;
import org.foragewatch.events.Packed;
import org.foragewatch.events.Topic;
import org.foragewatch.infrastructure.Database;
import org.foragewatch.infrastructure.DatabaseWrite;
import org.foragewatch.infrastructure.Erasable;
import org.foragewatch.infrastructure.Generations;
import org.foragewatch.infrastructure.Inbox;
import org.foragewatch.infrastructure.Outbox;
import org.foragewatch.infrastructure.StoredCheckpoints;
import org.foragewatch.infrastructure.StoredLog;
import org.foragewatch.ledger.DatasetState;
import org.foragewatch.ledger.Entry;
import org.foragewatch.ledger.LogId;
import org.foragewatch.ledger.Projection;
import org.foragewatch.ledger.RevisionSummary;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.web.DatasetSummary;
import org.hibernate.exception.ConstraintViolationException;

/** Every dataset's log, and the states that it folds to. Calls block. */
@Singleton
public final class DatasetLog extends StoredLog implements Erasable {

    private final Database database;
    private final Outbox outbox;
    private final LogIndex index;
    private final Generations generations;
    private final Projection projection;

    DatasetLog(
            Database database, Outbox outbox, LogIndex index, Generations generations, StoredCheckpoints checkpoints) {
        super(database, "log_entry");
        this.generations = generations;
        this.projection = new Projection(this, checkpoints);
        this.database = database;
        this.outbox = outbox;
        this.index = index;
    }

    /** Stores an entry with its events, unless another writer has made that revision first, or erased the dataset. */
    boolean append(LogId id, Entry entry, RevisionSummary summary, DatasetState state, DatabaseWrite alongside) {
        String dataset = id.dataset();
        Dataset data = state.data();
        DatasetSummary totals = new DatasetSummary(
                dataset,
                entry.revision(),
                summary.recordedAt(),
                data.stocks().size(),
                data.tables().series().size(),
                state.rows(),
                data.isSynthetic(),
                null,
                data.credits());

        DatabaseWrite write = DatabaseWrite.insert(new LogEntry(entry, summary, totals))
                .and(events(dataset, entry, summary))
                .and(alongside);
        AtomicBoolean stored = new AtomicBoolean();
        try {
            Database.await(outbox.commit(
                    Generations.unlessErased(id, session -> write.store(session).invoke(() -> stored.set(true)))));
        } catch (ConstraintViolationException taken) {
            return false;
        }
        if (stored.get()) {
            projection.remember(id, state);
        }
        return stored.get();
    }

    /** Sends a dataset's entries again, newest first, so that linking finds no earlier revision to publish. */
    public void republish(DatasetSummary dataset) {
        for (long revision = dataset.revision(); revision > 0; revision--) {
            republish(dataset.dataset(), revision);
        }
    }

    /** Sends one entry again, if there is one. */
    public void republish(String dataset, long revision) {
        LogId id = idOf(dataset);
        Database.await(database.first(
                        LogEntry.class, "from LogEntry where dataset = ?1 and revision = ?2", dataset, revision))
                .map(row -> events(
                        dataset, Packed.unpack(row.entry, Entry.class), Json.read(row.summary, RevisionSummary.class)))
                .ifPresent(events -> Database.await(outbox.commit(Generations.unlessErased(id, events))));
    }

    @Override
    public Inbox.Reaction erase(String dataset) {
        return new Inbox.Reaction(
                Erasable.rowsOf(dataset, "log_entry", "dataset_title"), () -> projection.forget(dataset));
    }

    /** To be asked before anything is read of the log, so that what is read is of this generation or a later one. */
    public LogId idOf(String dataset) {
        return Database.await(generations.current(dataset));
    }

    private DatabaseWrite events(String dataset, Entry entry, RevisionSummary summary) {
        Envelope recorded = Envelope.first(new RevisionRecorded(dataset, entry));
        return outbox.add(Topic.FINDINGS, Envelope.causedBy(recorded.id(), new RevisionAnnounced(dataset, summary)))
                .and(outbox.add(Topic.REVISIONS, recorded));
    }

    /** The newest state, which is empty if there is no such dataset. */
    DatasetState current(LogId id) {
        return projection.at(
                id, find(id.dataset()).map(DatasetSummary::revision).orElse(0L));
    }

    DatasetState without(LogId id, DatasetState current, long upload) {
        return projection.without(id, current, upload);
    }

    /** The state that a user asks for: at a revision, or the newest. */
    public DatasetState state(String dataset, OptionalLong revision) {
        return projection.at(idOf(dataset), summary(dataset).resolve(revision));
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
