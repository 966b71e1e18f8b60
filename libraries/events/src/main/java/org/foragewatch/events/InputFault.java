package org.foragewatch.events;

import org.jspecify.annotations.Nullable;

/** Where an input is wrong, and how. For a setting or a parameter, {@code column} is its name. */
public record InputFault(
        @Nullable String file,
        @Nullable Integer row,
        @Nullable String column,
        String message) {}
