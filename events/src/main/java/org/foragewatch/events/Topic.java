package org.foragewatch.events;

import java.util.Locale;

/** The pipeline's topics. Each is keyed by dataset, so one dataset's events stay in order. */
public enum Topic {
    /** From ingest to linking. */
    REVISIONS,
    /** From linking to every service that runs analyses. */
    LINKED,
    /** From all to report. */
    FINDINGS;

    public String topicName() {
        return "foragewatch." + name().toLowerCase(Locale.ROOT);
    }
}
