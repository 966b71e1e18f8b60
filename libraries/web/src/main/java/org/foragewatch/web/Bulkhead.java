package org.foragewatch.web;

import io.opentelemetry.context.Context;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Threads of its own for one sort of costly request, behind a short queue. A flood of such requests is answered with
 * 429, and takes nothing from the shared workers that every other request needs.
 */
public final class Bulkhead {

    private final ThreadPoolExecutor threads;
    private final Duration longestWait;
    private final Problem busy;

    /**
     * Starts with no thread.
     *
     * @param work what the requests are, in the plural
     * @param atOnce how many run side by side
     * @param waiting how many more may wait for their turn
     * @param longestWait how long one may wait for it
     */
    public Bulkhead(String work, int atOnce, int waiting, Duration longestWait) {
        this.longestWait = longestWait;
        this.busy = Problem.of(429, "Too many " + work + " are under way. Try again shortly.");
        threads =
                new ThreadPoolExecutor(atOnce, atOnce, 1, TimeUnit.MINUTES, new ArrayBlockingQueue<>(waiting), task -> {
                    Thread thread = new Thread(task, work);
                    thread.setDaemon(true);
                    return thread;
                });
        threads.allowCoreThreadTimeOut(true);
    }

    /** Does work that may block. A subscriber who leaves gives up its place, but work that has begun runs to its end. */
    public <T> Uni<T> submit(Supplier<T> work) {
        Context trace = Context.current();
        return Uni.createFrom().emitter(caller -> {
            CompletableFuture<Boolean> admitted = new CompletableFuture<>();
            Runnable task = trace.wrap(() -> {
                if (admitted.complete(true)) {
                    answer(caller, work);
                }
            });
            caller.onTermination(() -> admitted.complete(false));
            try {
                threads.execute(task);
            } catch (RejectedExecutionException full) {
                admitted.complete(false);
            }
            Uni.createFrom()
                    .completionStage(admitted.completeOnTimeout(false, longestWait.toMillis(), TimeUnit.MILLISECONDS))
                    .subscribe()
                    .with(begun -> {
                        if (!begun) {
                            threads.remove(task);
                            caller.fail(busy.asException());
                        }
                    });
        });
    }

    private static <T> void answer(UniEmitter<? super T> caller, Supplier<T> work) {
        try {
            caller.complete(work.get());
        } catch (RuntimeException | Error e) {
            caller.fail(e);
        }
    }
}
