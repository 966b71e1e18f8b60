package org.foragewatch.benchmarks;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.foragewatch.science.analysis.Execution;

/** Lends an analysis that many threads and no cache. As in the services, whichever is free takes the next item. */
record Threads(int count) implements Execution {

    @Override
    public <A, B> List<B> map(List<A> items, Function<? super A, ? extends B> computation) {
        AtomicReferenceArray<B> results = new AtomicReferenceArray<>(items.size());
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, count).parallel().forEach(thread -> {
            for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
                results.set(i, computation.apply(items.get(i)));
            }
        });
        return IntStream.range(0, items.size()).mapToObj(results::get).toList();
    }
}
