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
 */
public record Upload(
        Tables tables,
        Mode mode,
        @Nullable ObjectNode settings,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Sampling> samplings) {

    /** JSON leaves out an empty list. */
    public Upload {
        samplings = Objects.requireNonNullElse(samplings, List.of());
    }

    public Upload(Tables tables, Mode mode, @Nullable ObjectNode settings) {
        this(tables, mode, settings, List.of());
    }

    /** How an upload's series meet the stored ones. */
    public enum Mode {
        /** Each series replaces the stored one whole, because an assessment re-estimates the past. */
        REPLACE,
        /** Single years are added or overwritten. */
        APPEND
    }
}
