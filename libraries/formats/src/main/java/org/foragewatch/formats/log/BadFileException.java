package org.foragewatch.formats.log;

import org.jspecify.annotations.Nullable;

/** A fault that ends the reading of one file. The other files are still read, for their own errors. */
public final class BadFileException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    final @Nullable Integer row;
    final @Nullable String column;
    final String reason;

    public BadFileException(String reason) {
        this(null, null, reason);
    }

    public BadFileException(@Nullable Integer row, @Nullable String column, String reason) {
        super(reason);
        this.row = row;
        this.column = column;
        this.reason = reason;
    }
}
