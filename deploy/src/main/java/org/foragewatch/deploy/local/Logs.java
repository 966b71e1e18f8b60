package org.foragewatch.deploy.local;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/** Reads and trims the processes' log files. */
public final class Logs {
    private static final long ROTATE_ABOVE_BYTES = 10L << 20;

    private Logs() {}

    /** The last lines of a log; none if it does not exist. */
    public static List<String> tail(Path log, int lines) throws IOException {
        if (Files.notExists(log)) {
            return List.of();
        }
        try (FileChannel file = FileChannel.open(log)) {
            long start = Math.max(0, file.size() - ROTATE_ABOVE_BYTES);
            ByteBuffer end = file.map(FileChannel.MapMode.READ_ONLY, start, file.size() - start);
            List<String> all =
                    StandardCharsets.UTF_8.decode(end).toString().lines().toList();
            return all.subList(Math.max(0, all.size() - lines), all.size());
        }
    }

    /** What to tell a user about a process that failed: the problem, then how its log ends. */
    static String explain(String problem, Path log) throws IOException {
        return "%s. The end of %s:%n%s".formatted(problem, log, String.join("\n", tail(log, 30)));
    }

    static void rotate(Path log) throws IOException {
        if (Files.exists(log) && Files.size(log) > ROTATE_ABOVE_BYTES) {
            Files.move(log, log.resolveSibling(log.getFileName() + ".1"), StandardCopyOption.REPLACE_EXISTING);
        }
    }
}
