package org.foragewatch.linking;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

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

    /** {@code turn} is how long a streaming dataset waits for each other one. */
    UploadThrottle(Duration turn) {
        this.turn = turn.toNanos();
    }

    synchronized void uploaded(String dataset, long now) {
        Deque<Long> times = latestUploads.computeIfAbsent(dataset, unused -> new ArrayDeque<>());
        times.addLast(now);
        if (times.size() > UPLOADS_IN_A_STREAM) {
            times.removeFirst();
        }
    }

    /** Whether the dataset may publish a revision now, which then counts as done. */
    synchronized boolean tryAcquire(String dataset, long now) {
        latestUploads.values().removeIf(times -> now - times.getLast() > WITHIN);
        lastAcquired.values().removeIf(time -> now - time > LONGEST_GAP);
        boolean due = isDue(dataset, now);
        if (due) {
            lastAcquired.put(dataset, now);
        }
        return due;
    }

    synchronized boolean isDue(String dataset, long now) {
        Long last = lastAcquired.get(dataset);
        if (last == null || !isStreaming(dataset, now)) {
            return true;
        }
        long others = latestUploads.keySet().stream()
                .filter(other -> !other.equals(dataset) && isStreaming(other, now))
                .count();
        return now - last >= Math.min(LONGEST_GAP, LEAST_GAP + turn * others);
    }

    private boolean isStreaming(String dataset, long now) {
        Deque<Long> times = latestUploads.get(dataset);
        return times != null && times.size() == UPLOADS_IN_A_STREAM && now - times.getFirst() <= WITHIN;
    }
}
