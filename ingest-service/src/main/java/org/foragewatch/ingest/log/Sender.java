package org.foragewatch.ingest.log;

import java.util.function.Function;
import org.foragewatch.infrastructure.DatabaseWrite;

/**
 * Who asks for a revision.
 *
 * @param actor their name in the revision log
 * @param acknowledge what to store in the revision's own transaction, such as the reply to a message
 */
public record Sender(String actor, Function<Receipt, DatabaseWrite> acknowledge) {

    public static Sender named(String actor) {
        return new Sender(actor, receipt -> DatabaseWrite.NONE);
    }
}
