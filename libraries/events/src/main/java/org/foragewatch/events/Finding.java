package org.foragewatch.events;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.foragewatch.ledger.DataWarning;
import org.jspecify.annotations.Nullable;

/**
 * The envelope that every kind's result travels, is stored and is served in.
 *
 * @param reason why there are no tables, unless the status is {@code done}
 * @param tables each an array of rows
 */
public record Finding(
        String dataset,
        String kind,
        long revision,
        Status status,
        @Nullable String reason,
        String headline,
        boolean synthetic,
        ObjectNode settings,
        Map<String, RawJson> tables,
        Map<String, List<String>> columns,
        List<String> notes,
        List<DataWarning> warnings,
        Provenance provenance) {

    /** How an analysis ended. */
    public enum Status {
        DONE,
        FAILED,
        NOT_APPLICABLE;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * What it takes to repeat a finding.
     *
     * @param version the software's
     * @param methodVersion the analysis's own; null from release 0.1.0, which did not record it
     */
    public record Provenance(
            String version,
            String inputFingerprint,
            Instant computedAt,
            String method,
            @Nullable Integer methodVersion) {

        public Provenance(String version, String inputFingerprint, Instant computedAt, String method) {
            this(version, inputFingerprint, computedAt, method, null);
        }
    }

    public Finding withTables(Map<String, RawJson> replacement) {
        return new Finding(
                dataset,
                kind,
                revision,
                status,
                reason,
                headline,
                synthetic,
                settings,
                replacement,
                columns,
                notes,
                warnings,
                provenance);
    }

    public Finding withMethodVersion(int methodVersion) {
        return new Finding(
                dataset,
                kind,
                revision,
                status,
                reason,
                headline,
                synthetic,
                settings,
                tables,
                columns,
                notes,
                warnings,
                new Provenance(
                        provenance.version,
                        provenance.inputFingerprint,
                        provenance.computedAt,
                        provenance.method,
                        methodVersion));
    }
}
