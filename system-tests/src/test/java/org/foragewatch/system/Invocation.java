package org.foragewatch.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** One run of a command, with what it has printed so far. */
public final class Invocation {
    private final Process process;
    private final Path out;
    private final Path err;

    private Invocation(ProcessBuilder command) throws IOException {
        Path folder = Files.createDirectories(Path.of("target/invocations"));
        out = Files.createTempFile(folder, null, ".out");
        err = Files.createTempFile(folder, null, ".err");
        process =
                command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        process.getOutputStream().close();
    }

    public static Invocation start(ProcessBuilder command) {
        try {
            return new Invocation(command);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Invocation finish() {
        try {
            process.onExit().orTimeout(6, TimeUnit.MINUTES).join();
            return this;
        } finally {
            process.destroyForcibly();
        }
    }

    public Invocation succeeded() {
        assertThat(status()).as(() -> out() + err()).isZero();
        return this;
    }

    /** What a command that must have failed gave as its reason. */
    String failure() {
        assertThat(status()).as(this::out).isNotZero();
        return err();
    }

    long pid() {
        return process.pid();
    }

    int status() {
        return process.exitValue();
    }

    public String out() {
        return read(out);
    }

    String err() {
        return read(err);
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
