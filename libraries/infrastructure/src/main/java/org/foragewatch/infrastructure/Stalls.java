package org.foragewatch.infrastructure;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.foragewatch.science.analysis.Json;
import org.jspecify.annotations.Nullable;

/** Knows what this service is waiting for, and since when. It answers from memory, and so also during an outage. */
@Singleton
public final class Stalls {

    /** Where a service other than the front door tells its stalls. They name datasets, so its port must be private. */
    public static final String PATH = "/q/stalls";

    private static final Duration LOOK_EVERY = Duration.ofSeconds(5);

    private final Database database;
    private final BackgroundTasks background;
    private final MeterRegistry metrics;
    private final Duration stalledAfter;
    private final String service;
    private final Map<Object, List<Wait>> waits = new ConcurrentHashMap<>();

    /** Work that is waiting; {@code what} says for what, after the service's name. */
    public record Wait(String what, @Nullable String dataset, Instant since) {
        long seconds() {
            return Math.max(0, Duration.between(since, Instant.now()).toSeconds());
        }
    }

    Stalls(
            Database database,
            BackgroundTasks background,
            MeterRegistry metrics,
            @ConfigProperty(name = "foragewatch.stalled-after") Duration stalledAfter,
            @ConfigProperty(name = "quarkus.application.name") String service) {
        this.database = database;
        this.background = background;
        this.metrics = metrics;
        this.stalledAfter = stalledAfter;
        this.service = service;
        Gauge.builder("foragewatch.stalls", () -> current().size()).register(metrics);
    }

    void install(@Observes Router router, @ConfigProperty(name = "foragewatch.front-door") boolean frontDoor) {
        if (!frontDoor) {
            router.get(PATH)
                    .handler(request -> request.response()
                            .putHeader("Content-Type", "application/json")
                            .end(Json.write(current())));
        }
    }

    /** Replaces what an owner is waiting for. */
    public void set(Object owner, List<Wait> waiting) {
        waits.compute(owner, (unused, before) -> waiting.isEmpty() ? null : waiting);
    }

    /**
     * Keeps an eye on a queue, and publishes the age of its oldest row.
     *
     * @param name what the metric calls a row
     * @param table has the columns {@code dataset} and {@code waiting_since}
     * @param what an SQL expression that says what a row waits for
     */
    public void watch(String name, String table, String what) {
        Gauge.builder(
                        "foragewatch.oldest." + name,
                        () -> waits.getOrDefault(table, List.of()).stream()
                                .mapToLong(Wait::seconds)
                                .max()
                                .orElse(0))
                .baseUnit("seconds")
                .register(metrics);
        String oldest = """
                select %s as what, dataset, cast(extract(epoch from now() - min(waiting_since)) as bigint) as seconds
                from %s group by 1, 2 order by 3 desc limit 100""".formatted(what, table);
        AtomicBoolean looking = new AtomicBoolean();
        background.every(LOOK_EVERY, () -> {
            if (looking.compareAndSet(false, true)) {
                waits.putIfAbsent(looking, List.of(new Wait("cannot read its database", null, Instant.now())));
                database.sql(Object[].class, oldest)
                        .invoke(rows -> {
                            waits.remove(looking);
                            set(table, rows.stream().map(Stalls::waitOf).toList());
                        })
                        .subscribe()
                        .with(rows -> looking.set(false), failure -> looking.set(false));
            }
        });
    }

    private static Wait waitOf(Object[] row) {
        return new Wait((String) row[0], (String) row[1], Instant.now().minusSeconds((Long) row[2]));
    }

    /** The longest first. */
    public List<Stall> current() {
        Set<List<String>> told = new HashSet<>();
        return waits.values().stream()
                .flatMap(List::stream)
                .filter(wait -> wait.seconds() > stalledAfter.toSeconds())
                .sorted(Comparator.comparing(Wait::since))
                .filter(wait -> told.add(Arrays.asList(wait.what(), wait.dataset())))
                .map(wait -> new Stall(service + " " + wait.what(), wait.dataset(), wait.seconds()))
                .toList();
    }
}
