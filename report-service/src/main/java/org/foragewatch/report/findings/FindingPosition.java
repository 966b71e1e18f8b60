package org.foragewatch.report.findings;

import org.foragewatch.events.Finding;
import org.foragewatch.report.changes.MethodVersions;
import org.foragewatch.science.Catalog;

/** A finding's place in its kind's history, which is ordered by revision and then by the method's version. */
public record FindingPosition(String kind, long revision, int methodVersion) {

    static FindingPosition of(Finding finding) {
        return new FindingPosition(finding.kind(), finding.revision(), MethodVersions.of(finding));
    }

    /** From a row's columns, where version 0 stands for release 0.1.0's. */
    static FindingPosition ofStored(String kind, long revision, int methodVersion) {
        return new FindingPosition(kind, revision, methodVersion == 0 ? MethodVersions.released(kind) : methodVersion);
    }

    static FindingPosition beforeFirst(String kind) {
        return new FindingPosition(kind, 0, 0);
    }

    boolean isBefore(FindingPosition other) {
        return revision == other.revision ? methodVersion < other.methodVersion : revision < other.revision;
    }

    /** Whether this release has a newer method. */
    boolean isOutdated() {
        return Catalog.find(kind)
                .filter(analysis -> methodVersion < analysis.about().version())
                .isPresent();
    }

    /** For a kind's latest position: whether no finding of that revision is still to come. */
    public boolean settles(long wanted) {
        return revision > wanted || (revision == wanted && !isOutdated());
    }
}
