package org.foragewatch.formats.intake;

import org.foragewatch.science.data.Metric;

/** What an agency's description of a series makes of it. */
public sealed interface Meaning {

    /**
     * It is stored.
     *
     * @param unit text for {@link Unit#of}
     * @param doubt why the metric or the unit may be another, for a warning; empty if the file is plain
     */
    record Stored(Metric metric, String unit, String doubt) implements Meaning {
        public Stored(Metric metric, String unit) {
            this(metric, unit, "");
        }
    }

    /**
     * It is none of the metrics.
     *
     * @param doubtful whether it may be one after all, which deserves a warning
     */
    record Skipped(String why, boolean doubtful) implements Meaning {
        public Skipped(String why) {
            this(why, false);
        }
    }
}
