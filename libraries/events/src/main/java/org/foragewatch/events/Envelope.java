package org.foragewatch.events;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An event with its identity.
 *
 * @param cause the id of the event that led to this one; null if a user did
 */
public record Envelope(UUID id, @Nullable UUID cause, Event event) {

    public static Envelope first(Event event) {
        return new Envelope(UUID.randomUUID(), null, event);
    }

    public static Envelope causedBy(UUID cause, Event event) {
        return new Envelope(UUID.randomUUID(), cause, event);
    }

    /** The failure of a consumer that was sent an event which does not belong on its topic. */
    public UnreadableMessageException unexpected() {
        return new UnreadableMessageException("Unexpected " + event.getClass().getSimpleName() + " " + id, null);
    }
}
