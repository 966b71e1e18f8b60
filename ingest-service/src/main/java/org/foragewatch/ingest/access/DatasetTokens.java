package org.foragewatch.ingest.access;

import jakarta.inject.Singleton;
import org.foragewatch.infrastructure.Erasable;
import org.foragewatch.infrastructure.Inbox;

/** The tokens for one dataset go with it, or they would open the next of that name. */
@Singleton
final class DatasetTokens implements Erasable {

    @Override
    public Inbox.Reaction erase(String dataset) {
        return Inbox.Reaction.only(Erasable.rowsOf(dataset, "access_token"));
    }
}
