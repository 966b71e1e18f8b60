package org.foragewatch.launcher.local;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.Pattern;

/** Reads and trims the processes' log files. */
public final class Logs {
    private static final long ROTATE_ABOVE_BYTES = 10L << 20;
    private static final Pattern STACK_FRAME = Pattern.compile("\\s+(at .*|\\.\\.\\. \\d+ more)");

    private Logs() {}

    /** The last lines of a log, also from before it was last rotated; none if it does not exist. */
    public static List<String> tail(Path log, int lines) throws IOException {
        String text = end(log);
        if (text.lines().count() <= lines) {
            text = end(older(log)) + text;
        }
        return last(text.lines().toList(), lines);
    }

    private static String end(Path log) throws IOException {
        if (Files.notExists(log)) {
            return "";
        }
        try (FileChannel file = FileChannel.open(log)) {
            file.position(Math.max(0, file.size() - ROTATE_ABOVE_BYTES));
            return new String(Channels.newInputStream(file).readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** What to tell a user about a process that failed: the problem, then how its log ends, without stack frames. */
    static String explain(String problem, Path log) throws IOException {
        List<String> said = tail(log, 1000).stream()
                .filter(STACK_FRAME.asMatchPredicate().negate())
                .toList();
        return "%s. The end of %s:%n%s".formatted(problem, log, String.join("\n", last(said, 30)));
    }

    private static List<String> last(List<String> all, int lines) {
        return all.subList(Math.max(0, all.size() - lines), all.size());
    }

    /**
     * Empties a log that has grown large into {@code NAME.log.1}. Its process goes on appending to the file that it has
     * open, so the file is copied and cut, not renamed; a line written in the instant between the two is lost.
     */
    static void rotate(Path log) throws IOException {
        if (Files.notExists(log) || Files.size(log) <= ROTATE_ABOVE_BYTES) {
            return;
        }
        try (FileChannel file = FileChannel.open(log, StandardOpenOption.READ, StandardOpenOption.WRITE);
                OutputStream copy = Files.newOutputStream(older(log))) {
            Channels.newInputStream(file).transferTo(copy);
            file.truncate(0);
        }
    }

    private static Path older(Path log) {
        return log.resolveSibling(log.getFileName() + ".1");
    }
}
