package org.foragewatch.report.findings;

import java.time.Instant;
import org.foragewatch.events.Finding;
import org.jspecify.annotations.Nullable;

/** What lists show of a finding. */
public record Brief(
        long revision,
        Finding.Status status,
        String headline,
        @Nullable String reason,
        Instant computedAt) {

    static Brief of(Finding finding) {
        return new Brief(
                finding.revision(),
                finding.status(),
                finding.headline(),
                finding.reason(),
                finding.provenance().computedAt());
    }
}
