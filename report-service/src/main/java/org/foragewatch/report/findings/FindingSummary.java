package org.foragewatch.report.findings;

import java.time.Instant;
import org.foragewatch.events.Finding;
import org.jspecify.annotations.Nullable;

/** What lists show of a finding. */
public record FindingSummary(
        long revision,
        Finding.Status status,
        String headline,
        @Nullable String reason,
        Instant computedAt) {

    static FindingSummary of(Finding finding) {
        return new FindingSummary(
                finding.revision(),
                finding.status(),
                finding.headline(),
                finding.reason(),
                finding.provenance().computedAt());
    }
}
