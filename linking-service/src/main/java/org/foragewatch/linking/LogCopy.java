package org.foragewatch.linking;

import jakarta.inject.Singleton;
import org.foragewatch.events.Packed;
import org.foragewatch.infrastructure.Database;
import org.foragewatch.infrastructure.DatabaseWrite;
import org.foragewatch.infrastructure.StoredLog;
import org.foragewatch.ledger.Entry;

/** This service's copy of every dataset's log. */
@Singleton
final class LogCopy extends StoredLog {

    private final Database database;

    LogCopy(Database database) {
        super(database, CopiedEntry.class);
        this.database = database;
    }

    DatabaseWrite add(String dataset, Entry entry) {
        // Revisions start at 1, so 0 can stand for none; an untyped null cannot be bound.
        long retracts = entry instanceof Entry.Retracted retraction ? retraction.retracts() : 0;
        return DatabaseWrite.sql(
                "insert into copied_entry values (?1, ?2, nullif(cast(?3 as bigint), 0), ?4) on conflict (dataset, revision) do update set retracts = excluded.retracts, entry = excluded.entry",
                dataset,
                entry.revision(),
                retracts,
                Packed.pack(entry));
    }

    /** False while an entry up to this revision has yet to arrive. */
    boolean reaches(String dataset, long revision) {
        return Database.await(database.list(
                                Long.class,
                                "select count(*) from CopiedEntry where dataset = ?1 and revision <= ?2",
                                dataset,
                                revision))
                        .get(0)
                == revision;
    }
}
