package org.foragewatch.infrastructure;

import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.jboss.logging.Logger;

/**
 * Works off queues that live in the database. A lane takes one step at a time, lanes run side by side, and any number
 * of wake-ups during a step cause one more. A step that throws is tried again after a pause, and
 * logged only the first time.
 */
public final class LaneExecutor implements AutoCloseable {

    private static final Logger LOG = Logger.getLogger(LaneExecutor.class);
    private static final long RETRY_SECONDS = 1;

    private final ThreadPoolExecutor threads;

    /** The lanes at work, and whether each was woken again meanwhile. */
    private final ConcurrentMap<Object, Boolean> woken = new ConcurrentHashMap<>();

    private final Set<Object> failing = ConcurrentHashMap.newKeySet();

    LaneExecutor(String name, int width) {
        AtomicInteger count = new AtomicInteger();
        threads = new ThreadPoolExecutor(
                width,
                width,
                1,
                TimeUnit.MINUTES,
                new LinkedBlockingQueue<>(),
                task -> {
                    Thread thread = new Thread(task, name + "-" + count.incrementAndGet());
                    thread.setDaemon(true);
                    return thread;
                },
                new ThreadPoolExecutor.DiscardPolicy());
        threads.allowCoreThreadTimeOut(true);
    }

    /** Has a lane take a step, which tells whether more may be waiting. */
    public void run(Object lane, BooleanSupplier step) {
        if (woken.put(lane, true) == null) {
            threads.execute(() -> take(lane, step));
        }
    }

    private void take(Object lane, BooleanSupplier step) {
        woken.put(lane, false);
        Executor next = CompletableFuture.delayedExecutor(RETRY_SECONDS, TimeUnit.SECONDS, threads);
        boolean more = true;
        try {
            more = step.getAsBoolean();
            next = threads;
            if (failing.remove(lane)) {
                LOG.infof("%s works again", lane);
            }
        } catch (RuntimeException e) {
            if (!threads.isShutdown() && failing.add(lane)) {
                LOG.warnf(OutageException.explains(e) ? null : e, "%s will be tried again: %s", lane, e);
            }
        } finally {
            if (more || !woken.remove(lane, false)) {
                next.execute(() -> take(lane, step));
            }
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}
