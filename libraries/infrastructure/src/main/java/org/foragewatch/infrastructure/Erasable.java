package org.foragewatch.infrastructure;

import java.util.stream.Stream;

/** A part of a service that holds something of datasets, and gives it up when one is erased. */
public interface Erasable {

    /** Deletes what is stored, and afterwards drops what is in memory. */
    Inbox.Reaction erase(String dataset);

    /** Deletes a dataset's rows from tables that have a column {@code dataset}. */
    static DatabaseWrite rowsOf(String dataset, String... tables) {
        return DatabaseWrite.all(Stream.of(tables)
                .map(table -> DatabaseWrite.sql("delete from " + table + " where dataset = ?1", dataset))
                .toList());
    }
}
