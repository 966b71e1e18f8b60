package org.foragewatch.formats;

/**
 * The most that one upload may hold.
 *
 * @param maxBytes both as sent and after unpacking
 * @param maxRows series values and rows of the other tables together
 */
public record Limits(long maxBytes, long maxRows) {}
