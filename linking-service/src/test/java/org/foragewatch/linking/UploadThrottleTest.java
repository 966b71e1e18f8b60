package org.foragewatch.linking;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UploadThrottleTest {

    private static final long MILLIS = 1_000_000;

    private final List<Map.Entry<Duration, Runnable>> timers = new ArrayList<>();
    private final List<String> woken = new ArrayList<>();
    private final UploadThrottle throttle = new UploadThrottle(
            Duration.ofMillis(1500), (delay, task) -> timers.add(Map.entry(delay, task)), woken::add);

    /** Each dataset uploads at the interval for a minute; gives how often each was published. */
    private int[] stream(int datasets, int intervalMillis) {
        int[] turns = new int[datasets];
        for (long now = 0; now < 60_000 * MILLIS; now += intervalMillis * MILLIS) {
            for (int n = 0; n < datasets; n++) {
                throttle.uploaded("sea-" + n, now);
                turns[n] += throttle.tryAcquire("sea-" + n, now) ? 1 : 0;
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

        throttle.uploaded("quiet", end);
        assertThat(throttle.tryAcquire("quiet", end)).isTrue();
        assertThat(throttle.tryAcquire("sea-99", end)).isFalse();
        assertThat(throttle.tryAcquire("sea-99", end + 10_000 * MILLIS)).isTrue();
    }

    @Test
    void aDatasetThatMustWaitIsWokenOnceWhenItsTurnComes() {
        for (long now = 0; now <= 200 * MILLIS; now += 50 * MILLIS) {
            throttle.uploaded("sea", now);
            throttle.tryAcquire("sea", now);
        }

        // The third upload, at 100 ms, makes it a stream, and the last turn was at 50 ms.
        assertThat(woken).hasSize(3);
        assertThat(timers).extracting(Map.Entry::getKey).containsExactly(Duration.ofMillis(200));
        timers.get(0).getValue().run();
        assertThat(woken).hasSize(4);
        assertThat(throttle.tryAcquire("sea", 300 * MILLIS)).isTrue();
    }

    @Test
    void noDatasetWaitsPastTheEndOfTheStreams() {
        stream(100, 500);

        assertThat(timers).isNotEmpty().allMatch(timer -> timer.getKey().toSeconds() < 10);
    }
}
