package org.foragewatch.events;

import java.util.Locale;

/** The topics that services write to. All but {@link #SHARDS} are keyed by dataset, so one dataset's events stay in order. */
public enum Topic {
    /** From ingest to linking. */
    REVISIONS,
    /** From linking to every service that runs analyses. */
    LINKED,
    /** From all to report. */
    FINDINGS,
    /** Between the instances of simulation. */
    SHARDS,
    /** From ingest to upstream systems: what became of their requests. */
    PUBLIC_REPLIES,
    /** From report to upstream systems. */
    PUBLIC_FINDINGS;

    public String topicName() {
        return "foragewatch." + name().toLowerCase(Locale.ROOT).replace('_', '.');
    }
}
