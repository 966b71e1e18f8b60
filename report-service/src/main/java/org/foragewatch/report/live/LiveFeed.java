package org.foragewatch.report.live;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.MultiEmitter;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.foragewatch.infrastructure.BackgroundTasks;
import org.foragewatch.infrastructure.Database;
import org.foragewatch.infrastructure.DatabaseWrite;
import org.foragewatch.infrastructure.Erasable;
import org.foragewatch.infrastructure.Inbox.Reaction;
import org.foragewatch.web.Problem;

/**
 * Each dataset's numbered updates. The table is the truth; the signal that follows a commit only spares listeners the
 * wait for their next look at it.
 */
@Singleton
public final class LiveFeed implements Erasable {

    private static final Duration LOOK_EVERY = Duration.ofSeconds(2);
    private static final int BATCH = 1000;

    private final Database database;
    private final Map<MultiEmitter<? super Signal>, String> listeners = new ConcurrentHashMap<>();
    private final Set<String> polling = ConcurrentHashMap.newKeySet();

    // Or every listener that fell one update behind would ask the database. Another instance may erase a dataset.
    private final Cache<LiveEvent.Key, LiveEvent> recent = Caffeine.newBuilder()
            .maximumSize(BATCH)
            .expireAfterWrite(Duration.ofSeconds(5))
            .build();

    /** That a dataset's updates may reach up to a number. */
    private record Signal(long newest, boolean onlyProgress) {
        static final Signal UNKNOWN = new Signal(Long.MAX_VALUE, false);
    }

    LiveFeed(Database database) {
        this.database = database;
    }

    // A dataset's last update stays, because the next is numbered from it.
    void start(@Observes StartupEvent started, BackgroundTasks background) {
        background.deleteHourly("""
                delete from live_event old where stored_at < now() - interval '7 days'
                and exists (select from live_event where dataset = old.dataset and sequence > old.sequence)""");
        background.every(LOOK_EVERY, this::poll);
    }

    /** If the database does not answer, each listener is sent to ask for itself, and so fails without waiting on. */
    private void poll() {
        for (String dataset : Set.copyOf(listeners.values())) {
            if (polling.add(dataset)) {
                last(dataset)
                        .map(newest -> new Signal(newest, false))
                        .onFailure()
                        .recoverWithItem(Signal.UNKNOWN)
                        .subscribe()
                        .with(signal -> {
                            polling.remove(dataset);
                            signal(dataset, signal);
                        });
            }
        }
    }

    /** Stores an update with the write that it tells of, and then signals it. Blocks. */
    public Reaction append(LiveUpdate update, DatabaseWrite write) {
        LiveEvent event = new LiveEvent(Database.await(last(update.dataset())) + 1, update);
        AtomicBoolean stored = new AtomicBoolean();
        DatabaseWrite insert = session -> session.insert(event).invoke(() -> stored.set(true));
        return new Reaction(write.and(insert), () -> {
            if (stored.get()) {
                recent.put(new LiveEvent.Key(event.dataset, event.sequence), event);
                signal(event.dataset, new Signal(event.sequence, update instanceof LiveUpdate.Progress));
            }
        });
    }

    @Override
    public Reaction erase(String dataset) {
        return new Reaction(Erasable.rowsOf(dataset, "live_event"), () -> {
            recent.asMap().keySet().removeIf(key -> key.dataset().equals(dataset));
            listeners.forEach((listener, followed) -> {
                if (followed.equals(dataset)) {
                    listener.fail(
                            Problem.notFound(dataset + " has been erased.").asException());
                }
            });
        });
    }

    private void signal(String dataset, Signal signal) {
        listeners.forEach((listener, followed) -> {
            if (followed.equals(dataset)) {
                listener.emit(signal);
            }
        });
    }

    /** What {@code read} gives once it is {@code enough}, or else when {@code maxWait} has passed. */
    public <T> Uni<T> await(String dataset, Duration maxWait, Supplier<Uni<T>> read, Predicate<T> enough) {
        if (maxWait.isZero()) {
            return read.get();
        }
        return signals(dataset, signal -> !signal.onlyProgress())
                .onItem()
                .transformToUniAndConcatenate(signal -> read.get())
                .filter(enough)
                .toUni()
                .ifNoItem()
                .after(maxWait)
                .recoverWithUni(read::get);
    }

    Uni<Long> last(String dataset) {
        return database.first(Long.class, "select max(sequence) from LiveEvent where dataset = ?1", dataset)
                .map(last -> last.orElse(0L));
    }

    /** Every update after a number, in order, for as long as the subscriber stays. */
    Multi<LiveEvent> follow(String dataset, long after) {
        AtomicLong seen = new AtomicLong(after);
        return signals(dataset, signal -> true)
                .onItem()
                .transformToMultiAndConcatenate(signal ->
                        between(dataset, seen.get(), signal.newest()).invoke(event -> seen.set(event.sequence)));
    }

    /** From memory if it has them all. */
    private Multi<LiveEvent> between(String dataset, long after, long newest) {
        List<LiveEvent> known = new ArrayList<>();
        for (long sequence = after + 1; sequence <= newest; sequence++) {
            LiveEvent event = recent.getIfPresent(new LiveEvent.Key(dataset, sequence));
            if (event == null) {
                return stored(dataset, after);
            }
            known.add(event);
        }
        return Multi.createFrom().iterable(known);
    }

    private Multi<LiveEvent> stored(String dataset, long after) {
        return database.page(
                        LiveEvent.class,
                        BATCH,
                        "from LiveEvent where dataset = ?1 and sequence > ?2 order by sequence",
                        dataset,
                        after)
                .onItem()
                .disjoint();
    }

    /** A signal at once, for each update as it is stored, and at intervals. A slow listener gets only the latest. */
    private Multi<Signal> signals(String dataset, Predicate<Signal> wanted) {
        return Multi.createFrom()
                .<Signal>emitter(listener -> {
                    listeners.put(listener, dataset);
                    listener.onTermination(() -> listeners.remove(listener));
                    listener.emit(Signal.UNKNOWN);
                })
                .filter(wanted)
                .onOverflow()
                .dropPreviousItems();
    }
}
