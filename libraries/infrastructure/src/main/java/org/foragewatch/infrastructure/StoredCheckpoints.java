package org.foragewatch.infrastructure;

import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import org.foragewatch.events.Packed;
import org.foragewatch.ledger.Checkpoint;
import org.foragewatch.ledger.Checkpoints;
import org.foragewatch.ledger.LogId;

/** Keeps a log's newest checkpoint and every eighth before it, which shorten the way to earlier revisions. */
@Singleton
public final class StoredCheckpoints implements Checkpoints {

    private static final int KEEP_EVERY = 8;

    private final Database database;
    private final LaneExecutor writer;
    private final Map<LogId, Checkpoint> unsaved = new ConcurrentHashMap<>();

    StoredCheckpoints(Database database, BackgroundTasks background) {
        this.database = database;
        this.writer = background.executor("checkpoints", 1);
    }

    @Override
    public long newestThrough(LogId log, long revision) {
        return Database.await(database.sql(
                        Long.class,
                        "select coalesce(max(revision), 0) from checkpoint where dataset = ?1 and revision <= ?2 and format = ?3",
                        log.dataset(),
                        revision,
                        Checkpoint.FORMAT))
                .get(0);
    }

    @Override
    public Optional<Checkpoint> load(LogId log, long revision) {
        return Database.await(database.sql(
                        byte[].class,
                        "select state from checkpoint where dataset = ?1 and revision = ?2 and format = ?3",
                        log.dataset(),
                        revision,
                        Checkpoint.FORMAT))
                .stream()
                .findFirst()
                .map(packed -> Packed.unpack(packed, Checkpoint.class));
    }

    /** In the background, where a newer one takes the place of one that still waits. */
    @Override
    public void save(LogId log, Checkpoint checkpoint) {
        unsaved.merge(log, checkpoint, BinaryOperator.maxBy(Comparator.comparingLong(Checkpoint::revision)));
        writer.run(log, () -> {
            Checkpoint newest = unsaved.remove(log);
            if (newest != null) {
                Database.await(database.commit(Generations.unlessErased(log, store(log.dataset(), newest))));
            }
            return false;
        });
    }

    private static DatabaseWrite store(String dataset, Checkpoint checkpoint) {
        return DatabaseWrite.sql(
                        "delete from checkpoint where dataset = ?1 and format < ?2", dataset, Checkpoint.FORMAT)
                .and(DatabaseWrite.sql("""
                        insert into checkpoint
                        select ?1, ?2, ?3, coalesce(max(number), 0) + 1, ?4 from checkpoint where dataset = ?1
                        on conflict do nothing""", dataset, checkpoint.revision(), Checkpoint.FORMAT, Packed.pack(checkpoint)))
                .and(DatabaseWrite.sql(
                        "delete from checkpoint where dataset = ?1 and revision < ?2 and mod(number, ?3) <> 0",
                        dataset,
                        checkpoint.revision(),
                        KEEP_EVERY));
    }
}
