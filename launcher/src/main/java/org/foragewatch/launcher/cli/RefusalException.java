package org.foragewatch.launcher.cli;

import org.foragewatch.launcher.CommandFailedException;

/** The server's answer to a request that it did not carry out. */
final class RefusalException extends CommandFailedException {
    private static final long serialVersionUID = 1L;

    private final int status;

    RefusalException(int status, String message) {
        super(message);
        this.status = status;
    }

    /** Whether the same request may succeed later. */
    boolean isTransient() {
        return status == 429 || (status >= 502 && status <= 504);
    }

    boolean isAboutTheToken() {
        return status == 401 || status == 403;
    }
}
