package org.foragewatch.runner;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Fingerprint;

/** Lends one job its threads and caches, passes its progress on, and stops it when it is cancelled. */
final class JobExecution implements Execution {

    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final long REPORT_EVERY_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    // Unbounded, so that the operating system shares the cores between jobs and none queues behind a long one.
    private static final ExecutorService HELPERS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "analysis-helper");
        thread.setDaemon(true);
        return thread;
    });

    private final Caches caches;
    private final DoubleConsumer reporter;
    private final AtomicLong lastReport = new AtomicLong(System.nanoTime());
    private volatile boolean cancelled;

    JobExecution(Caches caches, DoubleConsumer reporter) {
        this.caches = caches;
        this.reporter = reporter;
    }

    void cancel() {
        cancelled = true;
    }

    @Override
    public <A, B> List<B> map(List<A> items, Function<? super A, ? extends B> computation) {
        List<CompletableFuture<B>> results =
                items.stream().map(item -> new CompletableFuture<B>()).toList();
        AtomicInteger next = new AtomicInteger();
        Runnable worker = () -> {
            for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
                try {
                    stopIfCancelled();
                    results.get(i).complete(computation.apply(items.get(i)));
                } catch (RuntimeException | Error e) {
                    next.set(items.size());
                    results.get(i).completeExceptionally(e);
                }
            }
        };
        for (int helper = 1; helper < Math.min(CORES, items.size()); helper++) {
            HELPERS.execute(worker);
        }
        worker.run();
        try {
            // In order, so that the failure reported is the first item's, as it would be on one thread.
            return results.stream().map(CompletableFuture::join).toList();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    @Override
    public <T> T remember(String part, Fingerprint inputs, Supplier<T> computation) {
        stopIfCancelled();
        return caches.part(part, inputs, computation);
    }

    @Override
    public void progress(double fraction) {
        stopIfCancelled();
        long last = lastReport.get();
        long now = System.nanoTime();
        if (now - last > REPORT_EVERY_NANOS && lastReport.compareAndSet(last, now)) {
            reporter.accept(fraction);
        }
    }

    private void stopIfCancelled() {
        if (cancelled) {
            throw new CancellationException();
        }
    }
}
