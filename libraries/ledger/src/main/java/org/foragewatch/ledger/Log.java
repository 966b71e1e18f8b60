package org.foragewatch.ledger;

import java.util.Set;
import java.util.stream.Stream;

/** The stored entries of every dataset. Calls may block. */
public interface Log {

    /** The entries with {@code after < revision <= through}, in order. */
    Stream<Entry> read(String dataset, long after, long through);

    /** The uploads that stand retracted at a revision. */
    Set<Long> retracted(String dataset, long revision);
}
