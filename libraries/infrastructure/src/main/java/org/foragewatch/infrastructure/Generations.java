package org.foragewatch.infrastructure;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.Instant;
import org.foragewatch.ledger.LogId;

/**
 * Counts how often each dataset has been erased. Every event carries that count, so that a late one cannot bring an
 * erased dataset back, and any one of a later generation has it erased, in whichever order the topics deliver.
 */
@Singleton
public final class Generations {

    private final Database database;
    private final Outbox outbox;
    private final Instance<Erasable> parts;

    Generations(Database database, Outbox outbox, Instance<Erasable> parts) {
        this.database = database;
        this.outbox = outbox;
        this.parts = parts;
    }

    /** The log that has this name now. */
    public Uni<LogId> current(String dataset) {
        return database.sql(Long.class, "select generation_of(?1)", dataset)
                .map(found -> new LogId(dataset, found.get(0)));
    }

    public Uni<Boolean> erasedSince(String dataset, Instant time) {
        return database.sql(
                        Long.class,
                        "select number from generation where digest = digest_of(?1) and erased_at > ?2",
                        dataset,
                        time)
                .map(found -> !found.isEmpty());
    }

    /** A write that is left out if its dataset has been erased meanwhile. */
    public static DatabaseWrite unlessErased(LogId log, DatabaseWrite write) {
        return session -> Database.bind(
                        session.createNativeQuery("select held_generation_of(?1)", Long.class), log.dataset())
                .getSingleResult()
                .chain(now -> (now == log.generation() ? write : DatabaseWrite.NONE).store(session));
    }

    /** Erases all that this service holds of the generations before one, unless it has, and stores {@code then} with that. */
    public Uni<Void> begin(LogId log, DatabaseWrite then) {
        return current(log.dataset())
                .chain(known -> known.generation() >= log.generation()
                        ? Uni.createFrom().voidItem()
                        : erase(log, then));
    }

    private Uni<Void> erase(LogId next, DatabaseWrite then) {
        String dataset = next.dataset();
        Inbox.Reaction erasure =
                parts.stream().map(part -> part.erase(dataset)).reduce(Inbox.Reaction.IGNORE, Inbox.Reaction::and);
        DatabaseWrite lock = session -> Database.bind(
                        session.createNativeQuery(
                                "select 1 from pg_advisory_xact_lock(hashtext(current_schema), hashtext(?1))",
                                Integer.class),
                        dataset)
                .getSingleResult();
        // The outbox last: work that commits while its row is being deleted may still add to it.
        DatabaseWrite all = DatabaseWrite.ifChanges(
                erasure.write()
                        .and(Erasable.rowsOf(dataset, "checkpoint", "inbox_part", "outbox"))
                        .and(then),
                """
                insert into generation values (digest_of(?1), ?2, now()) on conflict (digest)
                do update set number = excluded.number, erased_at = now() where generation.number < excluded.number""",
                dataset,
                next.generation());
        // Another dataset may come to share a row just as it is deleted.
        return outbox.commit(lock.and(all))
                .onFailure(failure -> !OutageException.explains(failure))
                .retry()
                .atMost(3)
                .invoke(erasure.afterCommit());
    }
}
