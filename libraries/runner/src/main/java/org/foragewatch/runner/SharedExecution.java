package org.foragewatch.runner;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.foragewatch.events.Packed;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Fingerprint;

/**
 * One instance's part in a job that several share. Each runs the analysis up to {@link #distribute} and then computes
 * whichever shards it can claim. The job's owner goes on to gather them; the others stop there.
 */
final class SharedExecution implements Execution {

    // Shards depend on the items alone, so that every instance cuts the same ones.
    private static final int ITEMS_PER_SHARD = 4;
    private static final int MOST_SHARDS = 64;
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private final Job job;
    private final boolean owner;
    private final ShardStore store;
    private final Execution local;
    private volatile double doneHere;
    private volatile double doneElsewhere;

    SharedExecution(Job job, boolean owner, ShardStore store, Execution local) {
        this.job = job;
        this.owner = owner;
        this.store = store;
        this.local = local;
    }

    @Override
    public <A, B> List<B> distribute(List<A> items, Class<B> type, Function<? super A, ? extends B> computation) {
        int shards = Math.min(MOST_SHARDS, (items.size() + ITEMS_PER_SHARD - 1) / ITEMS_PER_SHARD);
        store.release(job);
        if (owner) {
            store.offer(job, shards);
        }
        while (true) {
            Optional<Integer> claimed = store.claim(job);
            claimed.ifPresent(number -> {
                List<A> slice = items.subList(number * items.size() / shards, (number + 1) * items.size() / shards);
                store.store(job, number, Packed.pack(local.map(slice, computation)));
            });
            ShardStore.Count count = store.count(job);
            if (count.all() == 0 || (claimed.isEmpty() && !owner)) {
                throw new CancellationException();
            }
            if (owner && count.done() == shards) {
                return gather(type, items.size());
            }
            doneElsewhere = (double) count.doneElsewhere() / shards;
            progress(doneHere);
            if (claimed.isEmpty()) {
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
    }

    private <B> List<B> gather(Class<B> type, int expected) {
        List<B> results = store.results(job).stream()
                .flatMap(packed -> Stream.of((Object[]) Packed.unpack(packed, type.arrayType())))
                .map(type::cast)
                .toList();
        if (results.size() != expected) {
            throw new CancellationException("The job ended elsewhere");
        }
        return results;
    }

    @Override
    public <A, B> List<B> map(List<A> items, Function<? super A, ? extends B> computation) {
        return local.map(items, computation);
    }

    @Override
    public <T> T remember(String part, Fingerprint inputs, Supplier<T> computation) {
        return local.remember(part, inputs, computation);
    }

    @Override
    public void progress(double fraction) {
        doneHere = fraction;
        local.progress(Math.min(1, fraction + doneElsewhere));
    }
}
