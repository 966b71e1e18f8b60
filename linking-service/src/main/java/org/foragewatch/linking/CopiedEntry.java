package org.foragewatch.linking;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import org.foragewatch.infrastructure.RevisionKey;
import org.jspecify.annotations.Nullable;

/** A packed log entry. */
@Entity
@IdClass(RevisionKey.class)
class CopiedEntry {

    @Id
    String dataset;

    @Id
    long revision;

    @Nullable
    Long retracts;

    byte[] entry;
}
