package org.foragewatch.science.analysis;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** What the host lends a running analysis: threads, a cache, and someone to tell of progress. None may alter a number. */
public interface Execution {

    /** Runs on the calling thread, remembers nothing and is never cancelled. */
    Execution DIRECT = new Execution() {};

    /** Applies an independent computation to each item, perhaps in parallel, and keeps their order. */
    default <A, B> List<B> map(List<A> items, Function<? super A, ? extends B> computation) {
        return items.stream().<B>map(computation).toList();
    }

    /**
     * Like {@link #map}, but for a long analysis other processes may compute some of the items. So the items must follow
     * from the inputs and settings alone, the results must survive JSON, and an analysis may call this once.
     */
    default <A, B> List<B> distribute(List<A> items, Class<B> type, Function<? super A, ? extends B> computation) {
        return map(items, computation);
    }

    /**
     * An immutable part of a result, such as one population's fit, computed only if it is not remembered.
     *
     * @param part what is computed, such as a model's name; a metric counts hits and misses by it
     * @param inputs covers everything else that the computation reads
     */
    default <T> T remember(String part, Fingerprint inputs, Supplier<T> computation) {
        return computation.get();
    }

    /**
     * Reports the fraction done, from any thread. Long work calls this several times a second.
     *
     * @throws java.util.concurrent.CancellationException if the result is no longer wanted
     */
    default void progress(double fraction) {}
}
