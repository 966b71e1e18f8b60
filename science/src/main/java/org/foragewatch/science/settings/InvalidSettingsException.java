package org.foragewatch.science.settings;

import java.util.List;
import java.util.stream.Collectors;

/** Settings that are unknown, out of range or at odds with each other. */
public final class InvalidSettingsException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient List<Fault> faults;

    public InvalidSettingsException(List<Fault> faults) {
        super(faults.stream().map(Fault::message).collect(Collectors.joining("; ")));
        this.faults = List.copyOf(faults);
    }

    /** Refuses {@code setting} unless the rule holds; {@code rule} completes a sentence that starts with its name. */
    public static void require(boolean holds, String setting, String rule) {
        if (!holds) {
            throw new InvalidSettingsException(List.of(new Fault(setting, rule)));
        }
    }

    public List<Fault> faults() {
        return faults;
    }

    /** One broken rule, such as {@code lag}, "must be at most 5". */
    public record Fault(String setting, String rule) {
        public String message() {
            return setting + " " + rule;
        }
    }
}
