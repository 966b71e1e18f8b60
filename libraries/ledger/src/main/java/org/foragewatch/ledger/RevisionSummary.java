package org.foragewatch.ledger;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Who changed what, and when: a revision without its data.
 *
 * @param retracts the upload that this revision retracts, or null if it is an upload
 * @param files the names of the files uploaded, or of those retracted
 */
public record RevisionSummary(
        long revision,
        @Nullable Long retracts,
        String actor,
        Instant recordedAt,
        List<String> files,
        List<Change> changes,
        List<DataWarning> warnings,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<SettingChange> settingsChanged) {

    /** JSON leaves out the settings unless any changed. */
    public RevisionSummary {
        settingsChanged = Objects.requireNonNullElse(settingsChanged, List.of());
    }

    public RevisionSummary(
            long revision,
            @Nullable Long retracts,
            String actor,
            Instant recordedAt,
            List<String> files,
            List<Change> changes,
            List<DataWarning> warnings) {
        this(revision, retracts, actor, recordedAt, files, changes, warnings, List.of());
    }

    @JsonProperty
    public String type() {
        return retracts == null ? "upload" : "retraction";
    }

    @JsonProperty
    public long seriesChanged() {
        return changes.stream().filter(change -> change.metric().isPresent()).count();
    }
}
