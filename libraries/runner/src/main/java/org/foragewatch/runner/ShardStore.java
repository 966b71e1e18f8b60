package org.foragewatch.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.foragewatch.events.Envelope;
import org.foragewatch.events.Event.ShardOffered;
import org.foragewatch.events.Topic;
import org.foragewatch.infrastructure.Database;
import org.foragewatch.infrastructure.DatabaseWrite;
import org.foragewatch.infrastructure.Outbox;

/** The shards of running jobs: who has taken each, and its result. Calls block. */
@Singleton
final class ShardStore {

    private static final String OF_JOB = " job_id = ?1 and snapshot_id = ?2 ";

    private final Database database;
    private final Outbox outbox;
    private final ServiceAnalyses analyses;
    private final String instance;

    ShardStore(
            Database database,
            Outbox outbox,
            ServiceAnalyses analyses,
            @ConfigProperty(name = "foragewatch.instance") String instance) {
        this.database = database;
        this.outbox = outbox;
        this.analyses = analyses;
        this.instance = instance;
    }

    /** How a job's shards stand. None at all means that the job is gone. */
    record Count(long all, long done, long doneElsewhere) {}

    boolean hasOtherInstances() {
        return !Database.await(database.sql(String.class, "select name from live_instance where name <> ?1", instance))
                .isEmpty();
    }

    void offer(Job job, int shards) {
        Database.await(outbox.commit(DatabaseWrite.all(IntStream.range(0, shards)
                .mapToObj(number -> DatabaseWrite.ifChanges(
                        outbox.add(
                                Topic.SHARDS,
                                job.id + "/" + number,
                                Envelope.causedBy(job.snapshotId, new ShardOffered(job.dataset, job.id, number))),
                        "insert into shard (job_id, snapshot_id, number) select id, ?2, ?3 from job where id = ?1 on conflict do nothing",
                        job.id,
                        keyOf(job),
                        number))
                .toList())));
    }

    /** Takes a shard that no living instance has. */
    Optional<Integer> claim(Job job) {
        return Database.await(database.sql(
                        Integer.class,
                        "update shard set owner = ?3 where" + OF_JOB + "and number = (select number from shard where"
                                + OF_JOB + """
                and result is null and (owner is null or owner not in (select name from live_instance))
                order by number limit 1 for update skip locked) returning number""",
                        job.id,
                        keyOf(job),
                        instance))
                .stream()
                .findFirst();
    }

    void store(Job job, int number, byte[] result) {
        Database.await(database.commit(DatabaseWrite.sql(
                "update shard set result = ?4 where" + OF_JOB + "and number = ?3",
                job.id,
                keyOf(job),
                number,
                result)));
    }

    /** Gives back what this instance took of a job and did not finish. */
    void release(Job job) {
        Database.await(database.commit(DatabaseWrite.sql(
                "update shard set owner = null where" + OF_JOB + "and owner = ?3 and result is null",
                job.id,
                keyOf(job),
                instance)));
    }

    /** The same for every job, after a restart. */
    void releaseAll() {
        Database.await(database.commit(
                DatabaseWrite.sql("update shard set owner = null where owner = ?1 and result is null", instance)));
    }

    Count count(Job job) {
        Object[] row = Database.await(database.sql(
                        Object[].class,
                        "select count(*) as n, count(result) as done, count(result) filter (where owner <> ?3) as elsewhere from shard where"
                                + OF_JOB,
                        job.id,
                        keyOf(job),
                        instance))
                .get(0);
        return new Count((Long) row[0], (Long) row[1], (Long) row[2]);
    }

    List<byte[]> results(Job job) {
        return Database.await(database.sql(
                byte[].class, "select result from shard where" + OF_JOB + "order by number", job.id, keyOf(job)));
    }

    /**
     * What a job's shards have as their {@code snapshot_id}. It includes the method's version, so that an instance of
     * another release neither takes them nor has its own results gathered with them.
     */
    private UUID keyOf(Job job) {
        int version = analyses.find(job.kind)
                .map(analysis -> analysis.about().version())
                .orElse(0);
        return UUID.nameUUIDFromBytes((job.snapshotId + "/" + version).getBytes(UTF_8));
    }
}
