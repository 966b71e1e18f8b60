package org.foragewatch.report.findings;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import org.foragewatch.events.Finding;
import org.foragewatch.report.changes.ChangeReport;
import org.foragewatch.report.changes.MethodVersions;
import org.foragewatch.science.analysis.Json;

/** One entry of a kind's history. The text columns hold JSON. */
@Entity
@IdClass(StoredFinding.Key.class)
class StoredFinding {

    record Key(String dataset, String kind, long revision, int methodVersion) {}

    @Id
    String dataset;

    @Id
    String kind;

    @Id
    long revision;

    @Id
    int methodVersion;

    String envelope;
    String brief;
    String change;
    String digest;

    StoredFinding() {}

    StoredFinding(Finding finding, Contents.Split split, ChangeReport change) {
        this.dataset = finding.dataset();
        this.kind = finding.kind();
        this.revision = finding.revision();
        this.methodVersion = MethodVersions.of(finding);
        this.envelope = split.envelope();
        this.brief = Json.write(FindingSummary.of(finding));
        this.change = Json.write(change);
        this.digest = split.digest();
    }

    FindingPosition position() {
        return FindingPosition.ofStored(kind, revision, methodVersion);
    }
}
