package org.foragewatch.infrastructure;

import org.jspecify.annotations.Nullable;

/**
 * Work that has waited with no progress.
 *
 * @param dataset null if it is of no one dataset
 */
public record Stall(String what, @Nullable String dataset, long seconds) {}
