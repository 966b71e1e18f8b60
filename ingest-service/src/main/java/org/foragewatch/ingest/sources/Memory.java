package org.foragewatch.ingest.sources;

import java.util.Map;
import java.util.Objects;
import org.foragewatch.ingest.agencies.Agency;

/**
 * What a source remembers of its stocks. It goes by this and not by the dataset, so what a user retracts stays away.
 *
 * @param failures for each stock, in how many checks in a row it has failed
 */
record Memory(Map<String, Agency.Seen> seen, Map<String, Integer> failures) {

    Memory {
        seen = Objects.requireNonNullElse(seen, Map.of());
        failures = Objects.requireNonNullElse(failures, Map.of());
    }
}
