package org.foragewatch.web;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** How long a request will wait. */
public final class WaitParameter {

    private static final double MOST_SECONDS = 120;

    private WaitParameter() {}

    /** From the parameter {@code wait}, in seconds. */
    public static Duration parse(@Nullable String seconds) {
        if (seconds == null || seconds.isBlank()) {
            return Duration.ZERO;
        }
        if (!seconds.matches("\\d+(\\.\\d+)?")) {
            throw Problem.invalid("wait", "wait must be a number of seconds, not '" + seconds + "'")
                    .asException();
        }
        return Duration.ofMillis(Math.round(1000 * Math.min(MOST_SECONDS, Double.parseDouble(seconds))));
    }
}
