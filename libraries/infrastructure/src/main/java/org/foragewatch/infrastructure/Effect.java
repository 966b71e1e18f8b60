package org.foragewatch.infrastructure;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.List;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;

/** Writes that belong in one transaction. It runs on an event loop, so whatever takes computing is done beforehand. */
@FunctionalInterface
public interface Effect {

    Effect NONE = session -> Uni.createFrom().voidItem();

    Uni<?> store(Mutiny.StatelessSession session);

    static Effect insert(Object entity) {
        return session -> session.insert(entity);
    }

    /** A statement in PostgreSQL's own dialect, for what entities cannot say, with parameters {@code ?1}, {@code ?2}, ... */
    static Effect sql(String statement, @Nullable Object... parameters) {
        return session ->
                Database.bind(session.createNativeQuery(statement), parameters).executeUpdate();
    }

    /** Runs {@code then} only if the statement changes a row. */
    static Effect ifChanges(Effect then, String statement, @Nullable Object... parameters) {
        return session -> Database.bind(session.createNativeQuery(statement), parameters)
                .executeUpdate()
                .chain(rows -> (rows > 0 ? then : NONE).store(session));
    }

    static Effect all(List<Effect> effects) {
        return session -> Multi.createFrom()
                .iterable(effects)
                .onItem()
                .transformToUniAndConcatenate(effect -> effect.store(session))
                .onItem()
                .ignoreAsUni();
    }

    default Effect and(Effect next) {
        return session -> store(session).chain(() -> next.store(session));
    }
}
