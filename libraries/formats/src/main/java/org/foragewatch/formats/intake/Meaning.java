package org.foragewatch.formats.intake;

import org.foragewatch.science.data.Metric;

/** What an agency's description of a series makes of it. */
public sealed interface Meaning {

    /** It is stored. The unit is text for {@link Unit#of}. */
    record Stored(Metric metric, String unit) implements Meaning {}

    /** It is none of the metrics. */
    record Skipped(String why) implements Meaning {}
}
