package org.foragewatch.launcher.local;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.regex.Pattern;

/** Reads and trims the processes' log files. */
public final class Logs {
    private static final long ROTATE_ABOVE_BYTES = 10L << 20;
    private static final Pattern STACK_FRAME = Pattern.compile("\\s+(at .*|\\.\\.\\. \\d+ more)");

    private Logs() {}

    /** The last lines of a log; none if it does not exist. */
    public static List<String> tail(Path log, int lines) throws IOException {
        if (Files.notExists(log)) {
            return List.of();
        }
        try (FileChannel file = FileChannel.open(log)) {
            long start = Math.max(0, file.size() - ROTATE_ABOVE_BYTES);
            ByteBuffer end = file.map(FileChannel.MapMode.READ_ONLY, start, file.size() - start);
            return last(StandardCharsets.UTF_8.decode(end).toString().lines().toList(), lines);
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

    static void rotate(Path log) throws IOException {
        if (Files.exists(log) && Files.size(log) > ROTATE_ABOVE_BYTES) {
            Files.move(log, log.resolveSibling(log.getFileName() + ".1"), StandardCopyOption.REPLACE_EXISTING);
        }
    }
}
