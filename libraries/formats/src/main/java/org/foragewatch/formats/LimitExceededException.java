package org.foragewatch.formats;

/** An upload past one of its limits, which the message names. */
public final class LimitExceededException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public LimitExceededException(String message) {
        super(message);
    }
}
