package org.foragewatch.launcher.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
}
