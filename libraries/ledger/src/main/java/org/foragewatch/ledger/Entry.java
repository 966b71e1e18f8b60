package org.foragewatch.ledger;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;

/** One immutable entry of a dataset's log. Stored entries must stay readable for ever. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Entry.Uploaded.class, name = "upload"),
    @JsonSubTypes.Type(value = Entry.Retracted.class, name = "retraction")
})
public sealed interface Entry {

    /** The revision that this entry makes. */
    long revision();

    /** Data or settings arrived, with the warnings that reading their files gave. */
    record Uploaded(long revision, Upload upload, List<DataWarning> warnings) implements Entry {}

    /** The upload that made revision {@code retracts} no longer counts. */
    record Retracted(long revision, long retracts) implements Entry {}
}
