package org.foragewatch.ledger;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import org.foragewatch.science.data.Tables;
import org.jspecify.annotations.Nullable;

/**
 * What one upload brings, with units converted and stock ids as the user spelt them.
 *
 * @param tables at most one series for each stock and metric, none of them empty
 * @param settings the dataset's new settings, or null to keep them
 * @param samplings the temperatures among the series that were read from a grid
 * @param unlinked the predators that lose their curated links
 */
public record Upload(
        Tables tables,
        Mode mode,
        @Nullable ObjectNode settings,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Sampling> samplings,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> unlinked) {

    /** JSON leaves out the lists that are empty. */
    public Upload {
        samplings = Objects.requireNonNullElse(samplings, List.of());
        unlinked = Objects.requireNonNullElse(unlinked, List.of());
    }

    public Upload(Tables tables, Mode mode, @Nullable ObjectNode settings) {
        this(tables, mode, settings, List.of(), List.of());
    }

    public static Upload unlinking(String predator) {
        return new Upload(Tables.EMPTY, Mode.REPLACE, null, List.of(), List.of(predator));
    }

    /** How an upload's series meet the stored ones. */
    public enum Mode {
        /** Each series replaces the stored one whole, because an assessment re-estimates the past. */
        REPLACE,
        /** Single years are added or overwritten. */
        APPEND
    }
}
