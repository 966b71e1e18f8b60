package org.foragewatch.report.live;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.MultiEmitter;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.foragewatch.events.Database;
import org.foragewatch.events.Effect;
import org.foragewatch.events.Housekeeping;
import org.foragewatch.events.Inbox.Reaction;

/**
 * Each dataset's numbered notices. The table is the truth; the signal that follows a commit only spares listeners the
 * wait for their next look at it.
 */
@Singleton
public final class Feed {

    private static final Duration LOOK_EVERY = Duration.ofSeconds(2);
    private static final int BATCH = 1000;

    private final Database database;
    private final Map<MultiEmitter<? super Optional<LiveEvent>>, String> listeners = new ConcurrentHashMap<>();

    Feed(Database database) {
        this.database = database;
    }

    // A dataset's last notice stays, because the next is numbered from it.
    void start(@Observes StartupEvent started, Housekeeping housekeeping) {
        housekeeping.prune("""
                delete from live_event old where stored_at < now() - interval '7 days'
                and exists (select from live_event where dataset = old.dataset and sequence > old.sequence)""");
    }

    /** Stores a notice with the effect that it tells of, and then signals it. Blocks. */
    public Reaction tell(Notice notice, Effect effect) {
        LiveEvent event = new LiveEvent(Database.await(last(notice.dataset())) + 1, notice);
        AtomicBoolean stored = new AtomicBoolean();
        Effect insert = session -> session.insert(event).invoke(() -> stored.set(true));
        return new Reaction(
                effect.and(insert),
                () -> signal(notice.dataset(), Optional.of(event).filter(unused -> stored.get())));
    }

    private void signal(String dataset, Optional<LiveEvent> event) {
        listeners.forEach((listener, followed) -> {
            if (followed.equals(dataset)) {
                listener.emit(event);
            }
        });
    }

    /** What {@code read} gives once it is {@code enough}, or else when the patience runs out. */
    public <T> Uni<T> await(String dataset, Duration patience, Supplier<Uni<T>> read, Predicate<T> enough) {
        if (patience.isZero()) {
            return read.get();
        }
        return signals(dataset, event -> !event.name.equals(Notice.Progressed.NAME))
                .onItem()
                .transformToUniAndConcatenate(signal -> read.get())
                .filter(enough)
                .toUni()
                .ifNoItem()
                .after(patience)
                .recoverWithUni(read::get);
    }

    Uni<Long> last(String dataset) {
        return database.first(Long.class, "select max(sequence) from LiveEvent where dataset = ?1", dataset)
                .map(last -> last.orElse(0L));
    }

    /** Every notice after a number, in order, for as long as the subscriber stays. */
    Multi<LiveEvent> follow(String dataset, long after) {
        AtomicLong seen = new AtomicLong(after);
        return signals(dataset, event -> true)
                .onItem()
                .transformToMultiAndConcatenate(signal -> signal.filter(event -> event.sequence == seen.get() + 1)
                        .map(next -> Multi.createFrom().item(next))
                        .orElseGet(() -> stored(dataset, seen.get()))
                        .invoke(event -> seen.set(event.sequence)));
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

    /** Each notice as it is stored, and an empty signal at once and then at intervals. A slow listener gets only the latest. */
    private Multi<Optional<LiveEvent>> signals(String dataset, Predicate<LiveEvent> wanted) {
        Multi<Optional<LiveEvent>> pushed = Multi.createFrom().emitter(listener -> {
            listeners.put(listener, dataset);
            listener.onTermination(() -> listeners.remove(listener));
            listener.emit(Optional.empty());
        });
        Multi<Optional<LiveEvent>> ticks = Multi.createFrom()
                .ticks()
                .startingAfter(LOOK_EVERY)
                .every(LOOK_EVERY)
                .map(tick -> Optional.empty());
        return Multi.createBy()
                .merging()
                .streams(pushed.filter(signal -> signal.map(wanted::test).orElse(true)), ticks)
                .onOverflow()
                .dropPreviousItems();
    }
}
