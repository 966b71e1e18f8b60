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

    /** What it takes to repeat a finding. */
    public record Provenance(String version, String inputFingerprint, Instant computedAt, String method) {}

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
}
