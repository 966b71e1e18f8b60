package org.foragewatch.formats;

import java.util.List;
import org.foragewatch.ledger.TablePreview;

/** An upload that cannot be stored, with the errors of all its files. */
public final class RejectedUploadException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient List<InputError> errors;
    private final transient List<TablePreview> previews;
    private final boolean truncated;

    public RejectedUploadException(List<InputError> errors, boolean truncated) {
        this(errors, truncated, List.of());
    }

    public RejectedUploadException(List<InputError> errors, boolean truncated, List<TablePreview> previews) {
        super(summary(errors, truncated));
        this.previews = List.copyOf(previews);
        this.errors = List.copyOf(errors);
        this.truncated = truncated;
    }

    public List<InputError> errors() {
        return errors;
    }

    /** How the tables that have errors begin. */
    public List<TablePreview> previews() {
        return previews;
    }

    /** Whether there are more errors than are listed. */
    public boolean truncated() {
        return truncated;
    }

    private static String summary(List<InputError> errors, boolean truncated) {
        String count = (truncated ? "more than " : "") + errors.size() + (errors.size() == 1 ? " error" : " errors");
        return "The upload has " + count
                + errors.stream()
                        .findFirst()
                        .map(first -> ": " + first.message())
                        .orElse("");
    }
}
