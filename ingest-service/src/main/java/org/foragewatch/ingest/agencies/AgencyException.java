package org.foragewatch.ingest.agencies;

/** An agency did not give what was asked for. The message is a sentence for the user. */
public final class AgencyException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public AgencyException(String message) {
        super(message);
    }
}
