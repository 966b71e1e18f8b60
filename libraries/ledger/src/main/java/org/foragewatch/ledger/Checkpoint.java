package org.foragewatch.ledger;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Set;

/** A dataset's state in a form to store, from which its log can be folded on. */
public final class Checkpoint {

    /** Raise it whenever a log would fold to another state, or this form changes. Older checkpoints are then ignored. */
    public static final int FORMAT = 1;

    @JsonProperty
    final long revision;

    @JsonProperty
    final Set<Long> retracted;

    @JsonProperty
    final Fold.Saved fold;

    @JsonCreator
    Checkpoint(
            @JsonProperty("revision") long revision,
            @JsonProperty("retracted") Set<Long> retracted,
            @JsonProperty("fold") Fold.Saved fold) {
        this.revision = revision;
        this.retracted = retracted;
        this.fold = fold;
    }

    public long revision() {
        return revision;
    }
}
