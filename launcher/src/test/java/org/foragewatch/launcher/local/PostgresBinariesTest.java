package org.foragewatch.launcher.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PostgresBinariesTest {

    @Test
    void anEarlierReleasesProgramsAreReplacedOnce(@TempDir Path home) throws IOException {
        Path folder = home.resolve("17");
        Path bin = Files.createDirectories(folder.resolve("bin"));
        Path leftover = Files.createSymbolicLink(bin.resolve("postmaster"), Files.createFile(bin.resolve("postgres")));
        var binaries = new PostgresBinaries(folder);

        binaries.install();

        Process version = new ProcessBuilder(binaries.program("postgres"), "--version").start();
        assertThat(version.inputReader().readLine()).matches("postgres \\(PostgreSQL\\) 17\\.[1-9]\\d+");
        assertThat(leftover).doesNotExist();

        Path witness = Files.createFile(folder.resolve("witness"));
        binaries.install();
        assertThat(witness).exists();
    }
}
