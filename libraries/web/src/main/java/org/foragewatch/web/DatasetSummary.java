package org.foragewatch.web;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * A dataset's newest revision, and how much it holds.
 *
 * @param title what pages and reports call it; null for its id
 * @param credits what the agencies that it follows, or has followed, ask to be said of their data
 */
public record DatasetSummary(
        String dataset,
        long revision,
        Instant updatedAt,
        int stocks,
        int series,
        int rows,
        boolean synthetic,
        @Nullable String title,
        List<String> credits) {

    /** Release 0.1.0 stored no credits. */
    public DatasetSummary {
        credits = Objects.requireNonNullElse(credits, List.of());
    }

    public DatasetSummary titled(@Nullable String text) {
        return new DatasetSummary(dataset, revision, updatedAt, stocks, series, rows, synthetic, text, credits);
    }

    /** The revision that a user asks for, or else the newest. One that does not exist yet is a 404. */
    public long resolve(OptionalLong asked) {
        if (asked.orElse(revision) > revision) {
            throw Problem.notFound("%s has revisions 1 to %d, not %d.".formatted(dataset, revision, asked.getAsLong()))
                    .asException();
        }
        return asked.orElse(revision);
    }
}
