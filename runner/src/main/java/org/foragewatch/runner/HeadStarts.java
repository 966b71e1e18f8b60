package org.foragewatch.runner;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/**
 * Holds a revision's other lanes back for a moment while its first one runs. That one leaves in the cache the fits that
 * the others would otherwise compute beside it, and its finding has the cores to itself.
 */
final class HeadStarts {

    private final Executor afterTheLongest;
    private final Consumer<Lane> wake;
    private final Map<Lane, List<Lane>> followers = new ConcurrentHashMap<>();

    /** {@code afterTheLongest} runs its task when a head start is over, however far the first lane has come. */
    HeadStarts(Executor afterTheLongest, Consumer<Lane> wake) {
        this.afterTheLongest = afterTheLongest;
        this.wake = wake;
    }

    /** A lane that leads has the same followers at every revision. */
    void start(List<Lane> lanes) {
        Lane first = lanes.get(0);
        if (lanes.size() > 1 && followers.putIfAbsent(first, lanes.subList(1, lanes.size())) == null) {
            afterTheLongest.execute(() -> end(first));
        }
        wake.accept(first);
    }

    /** Wakes any lanes that wait for this one. */
    void end(Lane lane) {
        List<Lane> waiting = followers.remove(lane);
        if (waiting != null) {
            waiting.forEach(wake);
        }
    }
}
