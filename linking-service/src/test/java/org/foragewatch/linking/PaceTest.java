package org.foragewatch.linking;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class PaceTest {

    private static final long MILLIS = 1_000_000;

    private final Pace pace = new Pace(Duration.ofMillis(1500));

    /** Each dataset uploads at the interval for a minute; gives how often each was handed on. */
    private int[] stream(int datasets, int intervalMillis) {
        int[] turns = new int[datasets];
        for (long now = 0; now < 60_000 * MILLIS; now += intervalMillis * MILLIS) {
            for (int n = 0; n < datasets; n++) {
                pace.uploaded("sea-" + n, now);
                turns[n] += pace.takeTurn("sea-" + n, now) ? 1 : 0;
            }
        }
        return turns;
    }

    @Test
    void oneDatasetWithTwoUploadsASecondNeverWaits() {
        assertThat(stream(1, 500)).containsExactly(120);
    }

    @Test
    void occasionalUploadsNeverWaitHoweverManyDatasetsHaveThem() {
        assertThat(stream(50, 6000)).containsOnly(10);
    }

    @Test
    void tenStreamsEachGetATurnAboutEveryFourteenSeconds() {
        for (int turns : stream(10, 500)) {
            assertThat(turns).isBetween(6, 8);
        }
    }

    @Test
    void aQuietDatasetPassesTheStreamsAndAStreamThatEndsGetsItsLastTurn() {
        stream(100, 500);
        long end = 60_000 * MILLIS;

        pace.uploaded("quiet", end);
        assertThat(pace.takeTurn("quiet", end)).isTrue();
        assertThat(pace.takeTurn("sea-99", end)).isFalse();
        assertThat(pace.takeTurn("sea-99", end + 10_000 * MILLIS)).isTrue();
    }
}
