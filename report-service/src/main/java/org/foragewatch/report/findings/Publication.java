package org.foragewatch.report.findings;

import org.foragewatch.events.Event.FindingPublished;
import org.foragewatch.events.Finding;
import org.foragewatch.infrastructure.DatabaseWrite;
import org.foragewatch.report.changes.ChangeReport;
import org.foragewatch.report.changes.MethodVersions;
import org.foragewatch.web.Api;
import org.jspecify.annotations.Nullable;

/** The writes that store a finding, and the news that they make true. */
public record Publication(
        DatabaseWrite write,
        FindingPublished published,
        @Nullable String callbackUrl) {

    static Publication ofLatest(DatabaseWrite write, Finding finding, ChangeReport change) {
        String path = "%s/datasets/%s/findings/%s?revision=%d"
                .formatted(Api.ROOT, finding.dataset(), finding.kind(), finding.revision());
        return new Publication(
                write,
                new FindingPublished(
                        finding.dataset(),
                        finding.kind(),
                        finding.revision(),
                        null,
                        finding.status().label(),
                        finding.headline(),
                        change.summary(),
                        change.changesAVerdict(),
                        path,
                        MethodVersions.of(finding)),
                null);
    }
}
