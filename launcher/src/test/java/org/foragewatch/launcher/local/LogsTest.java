package org.foragewatch.launcher.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogsTest {

    @Test
    void aLongStackTraceDoesNotHideWhyAProcessFailed(@TempDir Path folder) throws IOException {
        Path log = Files.writeString(
                folder.resolve("ingest.log"),
                "Caused by: the port is taken\n" + "\tat some.Class.method(Class.java:1)\n".repeat(80)
                        + "\t... 17 more\n");

        assertThat(Logs.explain("ingest could not start", log)).endsWith("Caused by: the port is taken");
    }

    @Test
    void aProcessGoesOnWritingToItsLogAfterItIsRotated(@TempDir Path folder) throws IOException {
        Path log = Files.createFile(folder.resolve("ingest.log"));
        try (Writer process = Files.newBufferedWriter(log, StandardOpenOption.APPEND)) {
            process.append("a line of chatter\n".repeat(600_000))
                    .append("before\n")
                    .flush();
            long size = Files.size(log);

            Logs.rotate(log);
            process.append("after\n").flush();
            Logs.rotate(log);

            assertThat(folder.resolve("ingest.log.1")).hasSize(size);
            assertThat(log).hasContent("after\n");
            assertThat(Logs.tail(log, 2)).containsExactly("before", "after");
        }
    }
}
