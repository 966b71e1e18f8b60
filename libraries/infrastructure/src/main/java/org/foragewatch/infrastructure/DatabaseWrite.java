package org.foragewatch.infrastructure;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.List;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;

/** Writes that belong in one transaction. It runs on an event loop, so whatever takes computing is done beforehand. */
@FunctionalInterface
public interface DatabaseWrite {

    DatabaseWrite NONE = session -> Uni.createFrom().voidItem();

    Uni<?> store(Mutiny.StatelessSession session);

    static DatabaseWrite insert(Object entity) {
        return session -> session.insert(entity);
    }

    /** A statement in PostgreSQL's own dialect, for what entities cannot say, with parameters {@code ?1}, {@code ?2}, ... */
    static DatabaseWrite sql(String statement, @Nullable Object... parameters) {
        return session ->
                Database.bind(session.createNativeQuery(statement), parameters).executeUpdate();
    }

    /** Runs {@code then} only if the statement changes a row. */
    static DatabaseWrite ifChanges(DatabaseWrite then, String statement, @Nullable Object... parameters) {
        return session -> Database.bind(session.createNativeQuery(statement), parameters)
                .executeUpdate()
                .chain(rows -> (rows > 0 ? then : NONE).store(session));
    }

    static DatabaseWrite all(List<DatabaseWrite> writes) {
        return session -> Multi.createFrom()
                .iterable(writes)
                .onItem()
                .transformToUniAndConcatenate(write -> write.store(session))
                .onItem()
                .ignoreAsUni();
    }

    default DatabaseWrite and(DatabaseWrite next) {
        return session -> store(session).chain(() -> next.store(session));
    }
}
