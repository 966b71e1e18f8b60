package org.foragewatch.formats;

/**
 * The most that one upload may hold.
 *
 * @param maxBytes both as sent and after unpacking
 * @param maxRows series values and rows of the other tables together
 */
public record Limits(long maxBytes, long maxRows) {

    /** Throws {@link LimitExceededException} past the limit. */
    public void checkBytes(long bytes, boolean unpacked) {
        if (bytes > maxBytes) {
            String megabytes = maxBytes % 1_000_000 == 0
                    ? " (" + maxBytes / 1_000_000 + " MB)"
                    : maxBytes % (1 << 20) == 0 ? " (" + (maxBytes >> 20) + " MB)" : "";
            throw new LimitExceededException("The upload is past the size limit of " + maxBytes + " bytes" + megabytes
                    + (unpacked ? " after unpacking" : ""));
        }
    }

    /** Throws {@link LimitExceededException} past the limit. */
    public void checkRows(long rows) {
        if (rows > maxRows) {
            throw new LimitExceededException("The upload is past the limit of " + maxRows + " rows");
        }
    }
}
