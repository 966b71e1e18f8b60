package org.foragewatch.science.production;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.function.Supplier;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Fingerprint;

/** Runs on four threads, remembers everything, and counts what it had to compute. */
public final class CountingExecution implements Execution {

    private static final ForkJoinPool THREADS = new ForkJoinPool(4);

    public final Map<String, Integer> misses = new ConcurrentHashMap<>();
    public final List<Double> progress = new CopyOnWriteArrayList<>();
    private final Map<List<Object>, Object> remembered = new ConcurrentHashMap<>();

    @Override
    public <A, B> List<B> map(List<A> items, Function<? super A, ? extends B> computation) {
        return THREADS.submit(() -> items.parallelStream().<B>map(computation).toList())
                .join();
    }

    @Override
    @SuppressWarnings("unchecked") // A part's name decides its type.
    public <T> T remember(String part, Fingerprint inputs, Supplier<T> computation) {
        List<Object> key = List.of(part, inputs);
        if (!remembered.containsKey(key)) {
            misses.merge(part, 1, Integer::sum);
            remembered.put(key, computation.get());
        }
        return (T) remembered.get(key);
    }

    @Override
    public void progress(double fraction) {
        progress.add(fraction);
    }
}
