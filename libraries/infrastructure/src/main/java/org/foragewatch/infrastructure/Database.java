package org.foragewatch.infrastructure;

import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.impl.VertxInternal;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;

/**
 * The service's own schema. Each call gets a Vert.x context of its own, as Hibernate Reactive requires, so any thread
 * may subscribe to it and a worker thread may await it.
 */
@Singleton
public final class Database {

    /** Far past {@link ConnectionPool}'s limits, which end a wait first and free its connection too. */
    private static final Duration LONGEST_CALL = Duration.ofMinutes(5);

    private final Mutiny.SessionFactory sessions;
    private final Context root;

    Database(Mutiny.SessionFactory sessions, Vertx vertx) {
        this.sessions = sessions;
        this.root = ((VertxInternal) vertx).createEventLoopContext();
    }

    /** The rows of a query in HQL, with parameters {@code ?1}, {@code ?2}, ... */
    public <R> Uni<List<R>> list(Class<R> type, String query, Object... parameters) {
        return page(type, Integer.MAX_VALUE, query, parameters);
    }

    public <R> Uni<List<R>> page(Class<R> type, int limit, String query, Object... parameters) {
        return read(session -> bind(session.createSelectionQuery(query, type), parameters)
                .setMaxResults(limit)
                .getResultList());
    }

    public <R> Uni<Optional<R>> first(Class<R> type, String query, Object... parameters) {
        return page(type, 1, query, parameters)
                .map(rows -> rows.stream().filter(Objects::nonNull).findFirst());
    }

    /** The rows of a statement in PostgreSQL's own dialect, which may be an update that returns some. */
    public <R> Uni<List<R>> sql(Class<R> type, String statement, Object... parameters) {
        return read(session ->
                bind(session.createNativeQuery(statement, type), parameters).getResultList());
    }

    private <T> Uni<T> read(Function<Mutiny.StatelessSession, Uni<T>> query) {
        return isolated(() -> sessions.withStatelessSession(query));
    }

    public Uni<Void> commit(DatabaseWrite write) {
        return isolated(() -> sessions.withStatelessTransaction(
                session -> write.store(session).replaceWithVoid()));
    }

    /** Commits a write of one statement, which needs no round trips to open and end a transaction. */
    Uni<Void> commitAlone(DatabaseWrite statement) {
        return read(session -> statement.store(session).replaceWithVoid());
    }

    /** Blocks a worker thread until the database has answered, or its time to do so is up. */
    public static <T> T await(Uni<T> answer) {
        return answer.await().indefinitely();
    }

    static <Q extends Mutiny.AbstractQuery> Q bind(Q query, @Nullable Object... parameters) {
        for (int i = 0; i < parameters.length; i++) {
            query.setParameter(i + 1, parameters[i]);
        }
        return query;
    }

    private <T> Uni<T> isolated(Supplier<Uni<? extends T>> work) {
        // Subscribed apart, so that a caller who leaves cannot cancel a session halfway and leak its connection.
        Uni<T> answer = Uni.createFrom().emitter(caller -> {
            Context context = VertxContext.createNewDuplicatedContext(root);
            VertxContextSafetyToggle.setContextSafe(context, true);
            context.runOnContext(
                    unused -> Uni.createFrom().<T>deferred(work).subscribe().with(caller::complete, caller::fail));
        });
        return answer.ifNoItem()
                .after(LONGEST_CALL)
                .failWith(() -> new OutageException("The database did not answer.", null));
    }
}
