package org.foragewatch.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Starting and stopping, as a user does it. */
class LauncherTest {
    private static final List<String> CHILDREN =
            List.of("postgres", "kafka", "ingest", "linking", "fitting", "simulation", "report");

    private final RunningSystem system = RunningSystem.get();

    @Test
    void upSaysThatItIsRunningAlreadyAndStartsNothing() {
        long supervisor = system.pid("supervisor");

        assertThat(system.run("up").succeeded().out()).contains("already running at " + system.baseUrl());
        assertThat(system.pid("supervisor")).isEqualTo(supervisor);
    }

    @Test
    void upNamesAPortThatIsTaken(@TempDir Path otherHome) {
        ProcessBuilder up = system.command("up");
        up.environment().put("FORAGEWATCH_HOME", otherHome.toString());

        assertThat(Invocation.start(up).finish().failure())
                .contains("Port " + system.port("report") + " is taken", "FORAGEWATCH_PORT");
    }

    @Test
    @Slow
    void upShowsTheLogOfAServiceThatCannotStartAndLeavesNothingRunning(@TempDir Path otherHome) throws IOException {
        ProcessBuilder up = system.command("up");
        up.environment()
                .putAll(Map.of(
                        "FORAGEWATCH_HOME", otherHome.toString(),
                        "FORAGEWATCH_PORT", String.valueOf(RunningSystem.freePort()),
                        "FORAGEWATCH_JAVA_OPTIONS", "-XX:+NoSuchOption"));

        assertThat(Invocation.start(up).finish().failure())
                .contains("could not start", "Unrecognized VM option 'NoSuchOption'");
        assertThat(commandLines()).noneMatch(line -> line.contains(otherHome.toString()));
    }

    @Test
    @Slow
    void upReplacesWhatAKilledSupervisorLeftBehindAndKeepsTheData() {
        RemoteDataset dataset = system.newDataset("orphans");
        JsonNode finding = dataset.finding("production", dataset.upload(new Ecosystem(dataset, 1).files()));
        List<Long> orphans = CHILDREN.stream().map(system::pid).toList();
        RunningSystem.signal("KILL", system.pid("supervisor"));

        assertThat(system.run("up").succeeded().err()).contains("left behind");

        assertThat(orphans)
                .allMatch(pid -> ProcessHandle.of(pid)
                        .flatMap(process -> process.info().command())
                        .isEmpty());
        assertThat(dataset.get("/findings/production")).isEqualTo(finding);
        assertThat(system.dataset("demo").get("/revisions").get("items")).hasSize(1);
    }

    @Test
    void statusShowsEachProcessAndDataset() {
        String status = system.run("status").succeeded().out();

        assertThat(CHILDREN)
                .allSatisfy(
                        name -> assertThat(status).containsPattern(name + " +(ready|running) +" + system.pid(name)));
        assertThat(status).containsPattern("demo +1 .* synthetic");
    }

    @Test
    void logsShowsOneProcessOrAll() {
        assertThat(system.run("logs", "kafka").succeeded().out()).contains("Kafka is listening");
        assertThat(system.run("logs").succeeded().out()).contains("postgres   | ", "report     | ");
        assertThat(system.run("logs", "zookeeper").failure()).contains("zookeeper");
    }

    @Test
    void aLogIsRotatedWhileItsProcessRuns() throws IOException {
        Path log = system.home().resolve("logs/fitting.log");
        long fitting = system.pid("fitting");

        Files.writeString(log, "a line of chatter\n".repeat(600_000), StandardOpenOption.APPEND);

        RunningSystem.eventually().until(() -> Files.size(log) < 1_000_000);
        assertThat(Files.size(log.resolveSibling("fitting.log.1"))).isGreaterThan(10_000_000);
        assertThat(system.pid("fitting")).isEqualTo(fitting);
    }

    @Test
    void anUploadIsUnpackedInsideTheHome() throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var gzip = new GZIPOutputStream(packed)) {
            gzip.write((Ecosystem.SERIES_HEADER + "cod,2000,biomass,5,t").getBytes(UTF_8));
        }
        Path tmp = system.home().resolve("tmp");
        FileTime untouched = FileTime.fromMillis(0);
        Files.setLastModifiedTime(tmp, untouched);

        Replies.json(
                system.newDataset("packed")
                        .request()
                        .multiPart("file", "series.csv.gz", packed.toByteArray())
                        .post("/uploads?dry_run=true"),
                200);

        assertThat(Files.getLastModifiedTime(tmp)).isGreaterThan(untouched);
    }

    @ParameterizedTest
    @ValueSource(strings = {"token", "secrets/postgres.password", "secrets/ingest.password"})
    void aSecretIsInAnOwnerOnlyFileAndOnNoCommandLineOrLog(String file) throws IOException {
        String secret = system.read(file);

        assertThat(Files.getPosixFilePermissions(system.home().resolve(file)))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        assertThat(commandLines().filter(line -> line.contains(secret))).isEmpty();
        assertThat(system.run("logs", "--lines", "100000").out().contains(secret))
                .isFalse();
    }

    private static Stream<String> commandLines() {
        return ProcessHandle.allProcesses().flatMap(process -> process.info().commandLine().stream());
    }
}
