package org.foragewatch.runner;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Supplier;
import org.foragewatch.events.Packed;
import org.foragewatch.infrastructure.Database;
import org.foragewatch.infrastructure.DatabaseWrite;
import org.foragewatch.science.analysis.Fingerprint;

/** Whole outcomes, in the database, and parts such as one population's fit, in memory. */
@Singleton
final class Caches {

    private static final int PARTS = 200_000;

    private final Database database;
    private final MeterRegistry metrics;
    private final Cache<Key, Object> parts =
            Caffeine.newBuilder().maximumSize(PARTS).softValues().build();

    private record Key(String part, Fingerprint inputs) {}

    /** An outcome that was found, and whether it is already the asking lane's. */
    record Hit(Outcome outcome, boolean own) {}

    Caches(Database database, MeterRegistry metrics) {
        this.database = database;
        this.metrics = metrics;
    }

    Optional<Hit> outcome(Lane lane, Fingerprint fingerprint) {
        Optional<CachedOutcome> found = Database.await(database.first(
                CachedOutcome.class,
                "from CachedOutcome where fingerprint = ?1 order by case when lane = ?2 then 0 else 1 end",
                fingerprint.hex(),
                lane.key()));
        count("kind:" + lane.kind(), found.isPresent());
        return found.map(row -> new Hit(Packed.unpack(row.outcome, Outcome.class), row.lane.equals(lane.key())));
    }

    DatabaseWrite keep(Lane lane, Fingerprint fingerprint, Outcome outcome) {
        return DatabaseWrite.sql("""
                insert into cached_outcome (lane, fingerprint, outcome) values (?1, ?2, ?3)
                on conflict (lane) do update set fingerprint = excluded.fingerprint, outcome = excluded.outcome""", lane.key(), fingerprint.hex(), Packed.pack(outcome));
    }

    DatabaseWrite erase(String dataset) {
        return DatabaseWrite.sql("delete from cached_outcome where starts_with(lane, ?1)", dataset + "/");
    }

    /** All of them, since a part does not know its dataset. */
    void forgetParts() {
        parts.invalidateAll();
    }

    // Not Cache.get(key, loader): parts nest, and one job's cancellation must not fail another that waits on its part.
    @SuppressWarnings("unchecked") // A part's name decides its type.
    <T> T part(String part, Fingerprint inputs, Supplier<T> computation) {
        Key key = new Key(part, inputs);
        T known = (T) parts.getIfPresent(key);
        count(part, known != null);
        if (known != null) {
            return known;
        }
        T computed = computation.get();
        parts.put(key, computed);
        return computed;
    }

    private void count(String part, boolean hit) {
        metrics.counter("foragewatch.cache", "part", part, "result", hit ? "hit" : "miss")
                .increment();
    }
}
