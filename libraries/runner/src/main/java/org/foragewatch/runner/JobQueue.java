package org.foragewatch.runner;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.foragewatch.events.Event.DatasetLinked;
import org.foragewatch.events.Packed;
import org.foragewatch.infrastructure.Database;
import org.foragewatch.infrastructure.DatabaseWrite;
import org.foragewatch.infrastructure.Erasable;
import org.foragewatch.infrastructure.Tracing;

/** The stored jobs and the revisions that they run on. A job is its instance's for as long as that lives. Reads block. */
@Singleton
final class JobQueue {

    /** Locks what it deletes, and skips what another transaction is deleting, so that two cannot deadlock. */
    private static final DatabaseWrite DROP_UNUSED_SNAPSHOTS = DatabaseWrite.sql("""
            delete from snapshot where id in (
                select id from snapshot where not exists (select from job where snapshot_id = snapshot.id)
                for update skip locked)""");

    private final Database database;
    private final String instance;

    // The kinds of one revision start together, so it need not be held for long.
    private final Cache<UUID, LinkedRevision> unpacked = Caffeine.newBuilder()
            .maximumSize(16)
            .softValues()
            .expireAfterAccess(Duration.ofSeconds(5))
            .build();

    JobQueue(Database database, @ConfigProperty(name = "foragewatch.instance") String instance) {
        this.instance = instance;
        this.database = database;
    }

    /** Queues a job in each lane; {@code packed} is the revision's event as it arrived. */
    DatabaseWrite add(UUID id, LinkedRevision revision, byte[] packed, List<Lane> lanes) {
        DatasetLinked event = revision.event();
        unpacked.put(id, revision);
        String[] kinds = lanes.stream().map(Lane::kind).toArray(String[]::new);
        DatabaseWrite jobs = event.analysisId() == null
                ? DatabaseWrite.sql("""
                        insert into job (dataset, kind, revision, snapshot_id, owner, trace)
                        values (?1, unnest(cast(?2 as text[])), ?3, ?4, ?5, ?6)
                        on conflict (dataset, kind) where analysis_id is null
                        do update set revision = excluded.revision, snapshot_id = excluded.snapshot_id, restarts = 0,
                            owner = excluded.owner, trace = excluded.trace
                        where job.revision < excluded.revision""", event.dataset(), kinds, event.revision(), id, instance, Tracing.current())
                : DatabaseWrite.sql(
                        """
                        insert into job (dataset, kind, revision, snapshot_id, owner, trace, analysis_id)
                        values (?1, unnest(cast(?2 as text[])), ?3, ?4, ?5, ?6, ?7)
                        on conflict do nothing""",
                        event.dataset(),
                        kinds,
                        event.revision(),
                        id,
                        instance,
                        Tracing.current(),
                        event.analysisId());
        return DatabaseWrite.insert(new Snapshot(id, packed)).and(jobs).and(DROP_UNUSED_SNAPSHOTS);
    }

    /** Stores what a job has come to, unless it was cancelled or erased meanwhile. */
    DatabaseWrite advance(Job job, DatabaseWrite news) {
        return DatabaseWrite.ifChanges(news, "update job set waiting_since = now() where id = ?1", job.id);
    }

    /** Leaves the row if a newer revision has taken it over meanwhile. */
    DatabaseWrite finish(Job job, DatabaseWrite finding) {
        DatabaseWrite nextMovesUp = job.analysisId == null
                ? DatabaseWrite.NONE
                : DatabaseWrite.sql(
                        "update job set waiting_since = now() where id = (select min(id) from job where dataset = ?1 and kind = ?2 and analysis_id is not null and id > ?3)",
                        job.dataset,
                        job.kind,
                        job.id);
        return advance(job, finding.and(nextMovesUp))
                .and(DatabaseWrite.sql("delete from job where id = ?1 and snapshot_id = ?2", job.id, job.snapshotId))
                .and(DROP_UNUSED_SNAPSHOTS);
    }

    DatabaseWrite erase(String dataset) {
        return Erasable.rowsOf(dataset, "job").and(DROP_UNUSED_SNAPSHOTS);
    }

    DatabaseWrite cancel(UUID analysisId) {
        return DatabaseWrite.sql("delete from job where analysis_id = ?1", analysisId)
                .and(DROP_UNUSED_SNAPSHOTS);
    }

    Optional<Job> next(Lane lane) {
        String query = "from Job where dataset = ?1 and kind = ?2 and owner = ?3 and analysisId is "
                + (lane.requested() ? "not null" : "null") + " order by id";
        return Database.await(database.first(Job.class, query, lane.dataset(), lane.kind(), instance));
    }

    /** Empty if the job was superseded or cancelled since it was read. */
    Optional<LinkedRevision> revisionOf(Job job) {
        return Optional.ofNullable(unpacked.get(
                job.snapshotId,
                id -> Database.await(database.first(Snapshot.class, "from Snapshot where id = ?1", id))
                        .map(snapshot -> new LinkedRevision(Packed.unpack(snapshot.event, DatasetLinked.class)))
                        .orElse(null)));
    }

    boolean exists(Job job) {
        return Database.await(database.first(Long.class, "select id from Job where id = ?1", job.id))
                .isPresent();
    }

    Optional<Job> ofOtherInstance(long id) {
        return Database.await(database.first(Job.class, "from Job where id = ?1 and owner <> ?2", id, instance));
    }

    /** Charges the job at the head of each of this instance's lanes with a restart. */
    void countRestart() {
        Database.await(database.commit(DatabaseWrite.sql("""
                update job set restarts = restarts + 1
                where id in (select min(id) from job where owner = ?1 group by dataset, kind, analysis_id is null)""", instance)));
    }

    /** Shows that this instance lives, adopts the jobs of those that do not, and gives all of its own. */
    List<Job> heartbeat() {
        Database.await(database.commit(DatabaseWrite.sql(
                        "insert into instance values (?1, now()) on conflict (name) do update set seen_at = now()",
                        instance)
                .and(DatabaseWrite.sql(
                        "update job set owner = ?1 where owner not in (select name from live_instance)", instance))));
        return Database.await(database.list(Job.class, "from Job where owner = ?1", instance));
    }
}
