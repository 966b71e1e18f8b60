package org.foragewatch.linking;

import jakarta.inject.Singleton;
import java.util.List;
import org.foragewatch.events.Packed;
import org.foragewatch.infrastructure.Database;
import org.foragewatch.infrastructure.DatabaseWrite;
import org.foragewatch.infrastructure.StoredLog;
import org.foragewatch.ledger.Entry;

/** This service's copy of every dataset's log. */
@Singleton
final class LogCopy extends StoredLog {

    private static final int ASKED_FOR_AT_ONCE = 20;

    private final Database database;

    LogCopy(Database database) {
        super(database, "copied_entry");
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

    /** Some of the entries up to this revision that have yet to arrive, newest first; empty if none has. */
    List<Long> missing(String dataset, long revision) {
        return Database.await(database.sql(Long.class, """
                select wanted from generate_series(cast(?2 as bigint), 1, -1) wanted
                where ?2 > (select count(*) from copied_entry where dataset = ?1 and revision <= ?2)
                and not exists (select from copied_entry where dataset = ?1 and revision = wanted)
                order by wanted desc limit ?3""", dataset, revision, ASKED_FOR_AT_ONCE));
    }
}
