package org.foragewatch.runner;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** A packed {@link Outcome}. */
@Entity
class CachedOutcome {

    @Id
    String lane;

    String fingerprint;
    byte[] outcome;
}
