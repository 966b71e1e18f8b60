package org.foragewatch.science.analysis;

/** The dataset lacks an analysis's inputs. The message names what to upload. */
public final class NotApplicableException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public NotApplicableException(String reason) {
        super(reason);
    }
}
