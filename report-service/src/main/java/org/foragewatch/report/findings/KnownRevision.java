package org.foragewatch.report.findings;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import org.foragewatch.infrastructure.RevisionKey;

/** A revision's summary, as JSON. */
@Entity
@IdClass(RevisionKey.class)
class KnownRevision {

    @Id
    String dataset;

    @Id
    long revision;

    String summary;
}
