package org.foragewatch.web;

import java.time.Instant;
import java.util.OptionalLong;

/** A dataset's newest revision, and how much it holds. */
public record DatasetSummary(
        String dataset, long revision, Instant updatedAt, int stocks, int series, int rows, boolean synthetic) {

    /** The revision that a user asks for, or else the newest. One that does not exist yet is a 404. */
    public long resolve(OptionalLong asked) {
        if (asked.orElse(revision) > revision) {
            throw Problem.notFound("%s has revisions 1 to %d, not %d.".formatted(dataset, revision, asked.getAsLong()))
                    .asException();
        }
        return asked.orElse(revision);
    }
}
