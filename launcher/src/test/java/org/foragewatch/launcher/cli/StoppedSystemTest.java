package org.foragewatch.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.foragewatch.formats.UploadReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command line with nothing running. */
class StoppedSystemTest {
    private final StringWriter output = new StringWriter();

    @TempDir
    private Path home;

    @ParameterizedTest
    @ValueSource(strings = {"status", "import cod a.csv", "analyse cod power", "retract cod 1"})
    void aCommandThatNeedsTheSystemSaysHowToStartIt(String command) {
        assertThat(run(Map.of(), command.split(" "))).isEqualTo(1);
        assertThat(output.toString()).contains("not running", "./foragewatch up");
    }

    @Test
    void downSucceedsAndCreatesNothing() {
        assertThat(run(Map.of(), "down")).isZero();
        assertThat(home).isEmptyDirectory();
    }

    @Test
    void downSparesAnotherProgramThatHasInheritedARecordedPid() throws IOException {
        Process stranger = new ProcessBuilder("sleep", "60").start();
        try {
            Path run = Files.createDirectory(home.resolve("run"));
            Files.createFile(run.resolve("lock"));
            Files.writeString(run.resolve("kafka.pid"), stranger.pid() + "\n");

            assertThat(run(Map.of(), "down")).isZero();
            assertThat(stranger.isAlive()).isTrue();
            assertThat(run.resolve("kafka.pid")).doesNotExist();
        } finally {
            stranger.destroy();
        }
    }

    @ParameterizedTest
    @CsvSource({"FORAGEWATCH_PORT, http", "FORAGEWATCH_PORT, 0", "FORAGEWATCH_PORT, 65536", "FORAGEWATCH_TOKEN, a b"})
    void upNamesAVariableThatItCannotUse(String variable, String value) {
        assertThat(run(Map.of(variable, value), "up")).isEqualTo(1);
        assertThat(output.toString()).contains(variable);
    }

    @Test
    void importOffersEveryUploadOption() {
        assertThat(run(Map.of(), "import", "--help")).isZero();
        assertThat(UploadReader.OPTIONS)
                .allSatisfy(option -> assertThat(output.toString()).contains("--" + option.name()));
    }

    @Test
    void aMistypedCommandGetsTheUsageAndStatus2() {
        assertThat(run(Map.of(), "launch\033[2J")).isEqualTo(2);
        assertThat(output.toString()).contains("Usage: foragewatch").doesNotContain("\033");
    }

    private int run(Map<String, String> variables, String... arguments) {
        Map<String, String> all = new HashMap<>(variables);
        all.put("FORAGEWATCH_HOME", home.toString());
        var writer = new PrintWriter(output);
        return ForageWatch.run(new Environment(all), writer, writer, arguments);
    }
}
