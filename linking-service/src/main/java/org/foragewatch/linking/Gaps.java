package org.foragewatch.linking;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Decides when to ask for entries that a log's copy lacks. Those of a gap that is still closing are on their way. */
final class Gaps {

    private static final Duration FIRST_WAIT = Duration.ofSeconds(3);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(2);

    private record Gap(List<Long> missing, Instant askAt, Duration nextWait) {}

    private final Map<String, Gap> open = new ConcurrentHashMap<>();

    /** Notes what a dataset lacks, and tells whether to ask for it now. */
    boolean isDue(String dataset, List<Long> missing, Instant now) {
        Gap gap = open.get(dataset);
        if (missing.isEmpty()) {
            open.remove(dataset);
        } else if (gap == null || !gap.missing().equals(missing)) {
            open.put(dataset, new Gap(missing, now.plus(FIRST_WAIT), FIRST_WAIT.multipliedBy(5)));
        } else if (!now.isBefore(gap.askAt())) {
            Duration longer = Collections.min(List.of(gap.nextWait().multipliedBy(2), LONGEST_WAIT));
            open.put(dataset, new Gap(missing, now.plus(gap.nextWait()), longer));
            return true;
        }
        return false;
    }

    void forget(String dataset) {
        open.remove(dataset);
    }
}
