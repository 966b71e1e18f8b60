package org.foragewatch.infrastructure;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.foragewatch.events.Packed;
import org.foragewatch.ledger.Entry;
import org.foragewatch.ledger.Log;

/** A log in the service's own schema, read a page at a time. Calls block. */
public class StoredLog implements Log {

    private static final int PAGE_ENTRIES = 200;
    private static final int PAGE_BYTES = 4 << 20;

    private final Database database;
    private final String table;

    /** The table has a {@code dataset}, a {@code revision}, a packed {@code entry} and what that {@code retracts}. */
    protected StoredLog(Database database, String table) {
        this.database = database;
        this.table = table;
    }

    private record Page(List<byte[]> entries, long last) {}

    @Override
    public Stream<Entry> read(String dataset, long after, long through) {
        return Stream.iterate(
                        page(dataset, after, through),
                        page -> !page.entries().isEmpty(),
                        page -> page(dataset, page.last(), through))
                .flatMap(page -> page.entries().stream())
                .map(packed -> Packed.unpack(packed, Entry.class));
    }

    private Page page(String dataset, long after, long through) {
        if (after >= through) {
            return new Page(List.of(), after);
        }
        String query = """
                select entry from (
                    select revision, entry, sum(octet_length(entry)) over (order by revision) - octet_length(entry) as before
                    from %s where dataset = ?1 and revision > ?2 and revision <= ?3) sized
                where before < %d order by revision""".formatted(table, PAGE_BYTES);
        List<byte[]> entries = Database.await(
                database.sql(byte[].class, query, dataset, after, Math.min(through, after + PAGE_ENTRIES)));
        return new Page(entries, after + entries.size());
    }

    @Override
    public Set<Long> retracted(String dataset, long revision) {
        String query =
                "select retracts from " + table + " where dataset = ?1 and revision <= ?2 and retracts is not null";
        return Set.copyOf(Database.await(database.sql(Long.class, query, dataset, revision)));
    }
}
