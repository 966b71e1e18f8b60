package org.foragewatch.infrastructure;

import io.quarkus.runtime.ShutdownEvent;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The service's background threads and timers, which stop with it. */
@Singleton
public final class BackgroundTasks {

    private final Vertx vertx;
    private final Database database;
    private final List<Runnable> stops = new CopyOnWriteArrayList<>();
    private final LaneExecutor chores = executor("chores", 2);

    BackgroundTasks(Vertx vertx, Database database) {
        this.vertx = vertx;
        this.database = database;
    }

    public LaneExecutor executor(String name, int width) {
        LaneExecutor lanes = new LaneExecutor(name, width);
        stops.add(lanes::close);
        return lanes;
    }

    /** Runs a task that does not block, now and then at intervals. */
    public void every(Duration interval, Runnable task) {
        long timer = vertx.setPeriodic(1, interval.toMillis(), unused -> task.run());
        stops.add(() -> vertx.cancelTimer(timer));
    }

    /** Runs a task that does not block, once and no earlier than the delay. */
    public void after(Duration delay, Runnable task) {
        vertx.setTimer(delay.toMillis() + 1, unused -> task.run());
    }

    /** Runs a task that may block, now and then at intervals, never twice at once. */
    public void everyBlocking(String name, Duration interval, Runnable task) {
        every(
                interval,
                () -> chores.run(name, () -> {
                    task.run();
                    return false;
                }));
    }

    /** Runs a statement that deletes expired rows, every hour. */
    public void deleteHourly(String statement) {
        everyBlocking(
                statement, Duration.ofHours(1), () -> Database.await(database.commit(DatabaseWrite.sql(statement))));
    }

    void stop(@Observes ShutdownEvent stopping) {
        stops.forEach(Runnable::run);
    }
}
