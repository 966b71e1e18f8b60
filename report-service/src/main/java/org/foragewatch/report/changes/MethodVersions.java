package org.foragewatch.report.changes;

import java.util.Set;
import org.foragewatch.events.Finding;

/** The version of the method behind a finding, also where release 0.1.0 left it unrecorded. */
public final class MethodVersions {

    /** A fact about that release, whose other kinds were all at version 1. No kind is ever added here. */
    private static final Set<String> RELEASED_AT_2 =
            Set.of("production", "robustness", "power", "benefit", "community");

    private MethodVersions() {}

    public static int of(Finding finding) {
        Integer recorded = finding.provenance().methodVersion();
        return recorded == null ? released(finding.kind()) : recorded;
    }

    /** The version that a kind had in release 0.1.0. */
    public static int released(String kind) {
        return RELEASED_AT_2.contains(kind) ? 2 : 1;
    }
}
