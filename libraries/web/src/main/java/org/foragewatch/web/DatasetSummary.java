package org.foragewatch.web;

import java.time.Instant;

/** A dataset's newest revision, and how much it holds. */
public record DatasetSummary(
        String dataset, long revision, Instant updatedAt, int stocks, int series, int rows, boolean synthetic) {}
