package org.foragewatch.launcher.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;

/** Lines of progress: only when there is news, and at most one a second. */
final class ProgressView {
    private final Terminal terminal;
    private String shown = "";
    private Instant quietUntil = Instant.MIN;

    ProgressView(Terminal terminal) {
        this.terminal = terminal;
    }

    /** A kind with its share done, once it has begun. */
    static String label(String kind, JsonNode progress) {
        long percent = Math.round(100 * progress.asDouble());
        return percent > 0 ? kind + " " + percent + "%" : kind;
    }

    void show(String line) {
        if (!line.equals(shown) && Instant.now().isAfter(quietUntil)) {
            terminal.note(line);
            shown = line;
            quietUntil = Instant.now().plusSeconds(1);
        }
    }
}
