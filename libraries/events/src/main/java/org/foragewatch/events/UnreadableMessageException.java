package org.foragewatch.events;

import org.jspecify.annotations.Nullable;

/** A message that no retry could make sense of. It goes to the dead-letter topic. */
public final class UnreadableMessageException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public UnreadableMessageException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
