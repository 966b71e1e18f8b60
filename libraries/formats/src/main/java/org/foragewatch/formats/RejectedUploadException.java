package org.foragewatch.formats;

import java.util.List;

/** An upload that cannot be stored, with the errors of all its files. */
public final class RejectedUploadException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient List<InputError> errors;
    private final boolean truncated;

    public RejectedUploadException(List<InputError> errors, boolean truncated) {
        super(summary(errors, truncated));
        this.errors = List.copyOf(errors);
        this.truncated = truncated;
    }

    public List<InputError> errors() {
        return errors;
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
