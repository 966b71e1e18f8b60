package org.foragewatch.formats;

import org.jspecify.annotations.Nullable;

/**
 * One reason to refuse an upload.
 *
 * @param row the line or sheet row that a user sees, from 1
 * @param column a column's heading, or the name of a setting or an option
 */
public record InputError(
        String file, @Nullable Integer row, @Nullable String column, String message) {}
