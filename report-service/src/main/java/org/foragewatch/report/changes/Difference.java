package org.foragewatch.report.changes;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.foragewatch.ledger.SettingChange;
import org.jspecify.annotations.Nullable;

/** One conclusion that came, went or moved, and the changes of data or method that it traces to. */
public record Difference(
        Type type,
        String topic,
        String stock,
        String prey,
        String label,
        @Nullable String verdictBefore,
        @Nullable String verdictAfter,
        @Nullable Double estimateBefore,
        @Nullable Double estimateAfter,
        String sentence,
        List<Cause> causes) {

    /** The ways to differ, most newsworthy first. */
    public enum Type {
        VERDICT_CHANGED,
        LINK_GAINED,
        LINK_LOST,
        POPULATION_ADDED,
        POPULATION_DROPPED,
        OUTCOME_ADDED,
        OUTCOME_DROPPED,
        ESTIMATE_MOVED
    }

    /**
     * One thing that one revision changed, or the change of method that this revision was the first to meet.
     *
     * @param type {@code upload}, {@code retraction} or {@code method}
     * @param part a metric, a table's name, {@code settings} or {@code method}
     */
    public record Cause(
            long revision,
            String type,
            List<String> files,
            @Nullable Long retracts,
            String stock,
            String part,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<SettingChange> settingsChanged) {

        private static final String METHOD = "method";

        static Cause method(long revision) {
            return new Cause(revision, METHOD, List.of(), null, "", METHOD, List.of());
        }

        boolean namesTheMethod() {
            return type.equals(METHOD);
        }
    }
}
