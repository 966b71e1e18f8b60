package org.foragewatch.science.support;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Fingerprint;

/** Lends an analysis several threads and a cache, as a service would. */
public final class Host implements Execution {

    private final Map<List<Object>, Object> remembered = new ConcurrentHashMap<>();

    @Override
    public <A, B> List<B> map(List<A> items, Function<? super A, ? extends B> computation) {
        List<CompletableFuture<B>> results = items.stream()
                .map(item -> CompletableFuture.<B>supplyAsync(() -> computation.apply(item)))
                .toList();
        return results.stream().map(CompletableFuture::join).toList();
    }

    @Override
    @SuppressWarnings("unchecked") // A part's name fixes its type.
    public <T> T remember(String part, Fingerprint inputs, Supplier<T> computation) {
        List<Object> key = List.of(part, inputs);
        if (!remembered.containsKey(key)) {
            remembered.put(key, computation.get());
        }
        return (T) remembered.get(key);
    }

    /** How many different parts it has had to compute. */
    public int computed() {
        return remembered.size();
    }
}
