package org.foragewatch.runner;

import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/**
 * Starts a revision's lanes one after another for a moment, and then all that are left. A kind thus finds in the cache
 * the fits of those before it, and quick findings do not crowd each other out.
 */
final class StaggeredStart {

    private final Executor afterDelay;
    private final Consumer<Lane> wake;
    private final Map<Lane, Queue<Lane>> waitingFor = new ConcurrentHashMap<>();

    StaggeredStart(Executor afterDelay, Consumer<Lane> wake) {
        this.afterDelay = afterDelay;
        this.wake = wake;
    }

    void start(List<Lane> lanes) {
        Queue<Lane> waiting = new ConcurrentLinkedQueue<>(lanes);
        wakeNext(waiting);
        afterDelay.execute(() -> {
            while (!waiting.isEmpty()) {
                wakeNext(waiting);
            }
        });
    }

    /** Wakes the lane that waits for this one, if any does. */
    void end(Lane lane) {
        Queue<Lane> waiting = waitingFor.remove(lane);
        if (waiting != null) {
            wakeNext(waiting);
        }
    }

    private void wakeNext(Queue<Lane> waiting) {
        Lane next = waiting.poll();
        if (next != null) {
            waitingFor.put(next, waiting);
            wake.accept(next);
        }
    }
}
