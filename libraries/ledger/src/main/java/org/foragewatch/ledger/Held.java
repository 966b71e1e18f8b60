package org.foragewatch.ledger;

/** Something stored, and the revision that brought it. */
record Held<T>(long revision, T value) {}
