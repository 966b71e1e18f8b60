package org.foragewatch.linking;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes datasets that stream uploads take turns. Analysing a revision costs far more than accepting it, so publishing
 * every one would only lengthen the queues, and findings would fall ever further behind. Times are those of
 * {@link System#nanoTime}.
 */
final class UploadThrottle {

    private static final int UPLOADS_IN_A_STREAM = 3;
    private static final long WITHIN = Duration.ofSeconds(10).toNanos();
    private static final long LEAST_GAP = Duration.ofMillis(250).toNanos();
    private static final long LONGEST_GAP = Duration.ofMinutes(1).toNanos();

    private final long turn;
    private final Map<String, Deque<Long>> latestUploads = new HashMap<>();
    private final Map<String, Long> lastAcquired = new HashMap<>();
    private final Set<String> waiting = new HashSet<>();
    private final BiConsumer<Duration, Runnable> timer;
    private final Consumer<String> wake;

    /**
     * Starts with no dataset streaming.
     *
     * @param turn how long a streaming dataset waits for each other one
     * @param timer runs a task after a delay
     * @param wake has a dataset try to acquire its turn
     */
    UploadThrottle(Duration turn, BiConsumer<Duration, Runnable> timer, Consumer<String> wake) {
        this.turn = turn.toNanos();
        this.timer = timer;
        this.wake = wake;
    }

    /** Counts an upload, and wakes its dataset unless that is waiting for a turn. */
    synchronized void uploaded(String dataset, long now) {
        Deque<Long> times = latestUploads.computeIfAbsent(dataset, unused -> new ArrayDeque<>());
        times.addLast(now);
        if (times.size() > UPLOADS_IN_A_STREAM) {
            times.removeFirst();
        }
        if (!waiting.contains(dataset)) {
            wake.accept(dataset);
        }
    }

    /** Whether the dataset may publish a revision now, which then counts as done. If not, it is woken later. */
    synchronized boolean tryAcquire(String dataset, long now) {
        latestUploads.values().removeIf(times -> now - times.getLast() > WITHIN);
        lastAcquired.values().removeIf(time -> now - time > LONGEST_GAP);
        long delay = delayOf(dataset, now);
        if (delay <= 0) {
            lastAcquired.put(dataset, now);
        } else if (waiting.add(dataset)) {
            timer.accept(Duration.ofNanos(delay), () -> stopWaiting(dataset));
        }
        return delay <= 0;
    }

    private synchronized void stopWaiting(String dataset) {
        waiting.remove(dataset);
        wake.accept(dataset);
    }

    /** The time until the dataset's turn, or until a stream may end and so bring that turn forward. */
    private long delayOf(String dataset, long now) {
        Long last = lastAcquired.get(dataset);
        if (last == null || streamingFor(latestUploads.get(dataset), now) <= 0) {
            return 0;
        }
        LongSummaryStatistics streams = latestUploads.values().stream()
                .mapToLong(times -> streamingFor(times, now))
                .filter(left -> left > 0)
                .summaryStatistics();
        long gap = Math.min(LONGEST_GAP, LEAST_GAP + turn * (streams.getCount() - 1));
        return Math.min(last + gap - now, streams.getMin());
    }

    /** How much longer these uploads count as a stream if no other comes. */
    private static long streamingFor(@Nullable Deque<Long> times, long now) {
        return times == null || times.size() < UPLOADS_IN_A_STREAM ? 0 : times.getFirst() + WITHIN - now;
    }
}
