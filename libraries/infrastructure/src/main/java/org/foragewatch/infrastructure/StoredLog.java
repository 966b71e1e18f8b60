package org.foragewatch.infrastructure;

import java.util.Set;
import java.util.stream.Stream;
import org.foragewatch.events.Packed;
import org.foragewatch.ledger.Entry;
import org.foragewatch.ledger.Log;

/** A log in the service's own schema. Calls block. */
public class StoredLog implements Log {

    private final Database database;
    private final String rowsOfDataset;

    /** The entity has a {@code dataset}, a {@code revision}, a packed {@code entry} and what that {@code retracts}. */
    protected StoredLog(Database database, Class<?> entity) {
        this.database = database;
        this.rowsOfDataset = "from " + entity.getSimpleName() + " where dataset = ?1";
    }

    @Override
    public Stream<Entry> read(String dataset, long after, long through) {
        String query = "select entry " + rowsOfDataset + " and revision > ?2 and revision <= ?3 order by revision";
        return Database.await(database.list(byte[].class, query, dataset, after, through)).stream()
                .map(packed -> Packed.unpack(packed, Entry.class));
    }

    @Override
    public Set<Long> retracted(String dataset, long revision) {
        String query = "select retracts " + rowsOfDataset + " and revision <= ?2 and retracts is not null";
        return Set.copyOf(Database.await(database.list(Long.class, query, dataset, revision)));
    }
}
