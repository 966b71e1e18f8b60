package org.foragewatch.ingest.sources;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import org.foragewatch.infrastructure.Database;
import org.foragewatch.infrastructure.DatabaseWrite;
import org.foragewatch.infrastructure.Erasable;
import org.foragewatch.infrastructure.Generations;
import org.foragewatch.infrastructure.Inbox;
import org.foragewatch.ingest.agencies.Agency;
import org.foragewatch.ingest.agencies.Selection;
import org.foragewatch.ledger.LogId;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.web.Problem;

/** The stored sources. One that is being checked is leased, so that no other instance checks it too. */
@Singleton
final class Sources implements Erasable {

    static final Duration LEASE = Duration.ofSeconds(20);

    private static final String LEASE_END = "now() + interval '" + LEASE.toSeconds() + " seconds'";

    private final Database database;

    Sources(Database database) {
        this.database = database;
    }

    /** Following the same again only sets how often. */
    Uni<Source> add(LogId log, Agency agency, Selection selection, String every) {
        String json = Json.write(selection);
        return database.commit(Generations.unlessErased(
                        log, DatabaseWrite.sql("""
                        insert into source (id, dataset, agency, selection, every) values (?1, ?2, ?3, ?4, ?5)
                        on conflict (dataset, agency, selection)
                        do update set every = excluded.every, wanted = source.started + 1""", UUID.randomUUID(), log.dataset(), agency.id(), json, every)))
                .chain(() -> database.first(
                        Source.class,
                        "from Source where dataset = ?1 and agency = ?2 and selection = ?3",
                        log.dataset(),
                        agency.id(),
                        json))
                .map(found -> found.orElseThrow(() -> Problem.notFound(log.dataset() + " has just been erased.")
                        .asException()));
    }

    Uni<List<Source>> of(String dataset) {
        return database.list(Source.class, "from Source where dataset = ?1 order by createdAt", dataset);
    }

    Uni<Source> require(String dataset, UUID id) {
        return database.first(Source.class, "from Source where dataset = ?1 and id = ?2", dataset, id)
                .map(found -> found.orElseThrow(() -> Problem.notFound("%s has no source %s.".formatted(dataset, id))
                        .asException()));
    }

    Uni<Void> remove(UUID id) {
        return database.commit(DatabaseWrite.sql("delete from source where id = ?1", id));
    }

    /** Asks for a check that starts after now. A new source's first check will do, since it has only just begun. */
    Uni<Void> want(UUID id) {
        return database.commit(
                DatabaseWrite.sql("update source set wanted = started + 1 where id = ?1 and finished > 0", id));
    }

    /** Blocks. */
    Optional<Source> claimDue() {
        return Database.await(database.sql(Source.class, """
                update source set started = started + 1, leased_until = %s where id = (
                    select id from source where leased_until <= now() and (wanted > finished or next_check <= now())
                    order by wanted > finished desc, next_check limit 1 for update skip locked)
                returning *""".formatted(LEASE_END))).stream()
                .findFirst();
    }

    Uni<Void> renew(Source source) {
        return database.commit(DatabaseWrite.sql(
                "update source set leased_until = " + LEASE_END + " where id = ?1 and started = ?2 and finished < ?2",
                source.id,
                source.started));
    }

    /** Fails, and so takes its whole transaction back, if the source was removed or taken over meanwhile. */
    DatabaseWrite finish(Source source, Check check, Memory memory, Instant pausedUntil) {
        Instant next =
                Collections.max(List.of(Instant.now().plus(source.pauseAfter(check)), pausedUntil, source.pausedUntil));
        DatabaseWrite update = DatabaseWrite.sql(
                """
                update source set finished = started, leased_until = now(), last_check = ?3, memory = ?4, next_check = ?5,
                    paused_until = greatest(paused_until, ?6), failures = ?7
                where id = ?1 and started = ?2""",
                source.id,
                source.started,
                Json.write(check),
                Json.write(memory),
                next,
                pausedUntil,
                check.status() == Check.Status.FAILED ? source.failures + 1 : 0);
        return session -> update.store(session).invoke(rows -> {
            if (rows.equals(0)) {
                throw new CancellationException("The source is no longer this check's");
            }
        });
    }

    @Override
    public Inbox.Reaction erase(String dataset) {
        return Inbox.Reaction.only(Erasable.rowsOf(dataset, "source"));
    }
}
