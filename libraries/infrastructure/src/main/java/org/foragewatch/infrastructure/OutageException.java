package org.foragewatch.infrastructure;

import com.fasterxml.jackson.core.JacksonException;
import io.vertx.core.VertxException;
import io.vertx.core.impl.NoStackTraceThrowable;
import io.vertx.pgclient.PgException;
import java.io.EOFException;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Set;
import java.util.zip.ZipException;
import org.foragewatch.events.UnreadableMessageException;
import org.jspecify.annotations.Nullable;

/** Something that the work needs cannot be used just now. The work itself is sound, and is worth trying again. */
public final class OutageException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    /** SQLSTATE classes that blame the statement's data: a bad value, a broken constraint, a limit on size. */
    private static final Set<String> FAULTS_OF_THE_DATA = Set.of("22", "23", "54");

    public OutageException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** Tells a failure of the database, the network or the disk from one of the work at hand. */
    public static boolean explains(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String state = cause instanceof PgException pg
                    ? pg.getSqlState()
                    : cause instanceof SQLException sql ? sql.getSQLState() : null;
            if (state != null) {
                return !FAULTS_OF_THE_DATA.contains(state.substring(0, 2));
            }
            if (cause instanceof UnreadableMessageException || isMalformedContent(cause)) {
                return false;
            }
            if (cause instanceof OutageException
                    || cause instanceof IOException
                    || cause instanceof VertxException
                    || cause instanceof NoStackTraceThrowable) {
                return true;
            }
        }
        return false;
    }

    private static boolean isMalformedContent(Throwable cause) {
        return cause instanceof JacksonException || cause instanceof ZipException || cause instanceof EOFException;
    }
}
