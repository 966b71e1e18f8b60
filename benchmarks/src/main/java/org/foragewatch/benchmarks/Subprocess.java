package org.foragewatch.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs a peer's commands, each on one thread. */
final class Subprocess {

    private static final List<String> THREAD_LIMITS =
            List.of("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS");

    private Subprocess() {}

    /**
     * What the command prints.
     *
     * @throws IOException if it cannot be started, or if it fails, with what it said
     */
    static String run(Path folder, List<String> command) throws IOException {
        Path complaints = Files.createTempFile("bench", ".log");
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectError(complaints.toFile());
        THREAD_LIMITS.forEach(limit -> builder.environment().put(limit, "1"));
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IOException(new String(Files.readAllBytes(complaints), StandardCharsets.UTF_8).strip());
            }
            return output;
        } finally {
            Files.delete(complaints);
        }
    }
}
