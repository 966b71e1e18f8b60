package org.foragewatch.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.system.Replies.column;
import static org.foragewatch.system.RunningSystem.eventually;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The operator's commands. The recovery drill covers a whole rebuild, backup and restore. */
class OperatorCommandsTest {
    private final RunningSystem system = RunningSystem.get();
    private final RemoteDataset dataset = system.newDataset("operator");

    @TempDir
    private Path folder;

    @Test
    void aTokenWorksFromAnotherMachineUnderItsNameUntilItIsRevoked() throws IOException {
        String name = dataset.name();
        String token = system.run("token", "create", name, "--role", "writer", "--dataset", name)
                .succeeded()
                .out()
                .strip();
        Path file = Files.writeString(folder.resolve("catch.csv"), Drill.correction(0, 0));
        ProcessBuilder upload = system.command("import", name, file.toString(), "--no-wait");
        upload.environment()
                .putAll(Map.of(
                        "FORAGEWATCH_HOME",
                        folder.toString(),
                        "FORAGEWATCH_URL",
                        system.baseUrl(),
                        "FORAGEWATCH_TOKEN",
                        token));

        Invocation.start(upload).finish().succeeded();
        assertThat(column(dataset.get("/revisions").get("items"), "actor")).containsExactly(name);

        system.run("token", "revoke", name).succeeded();
        assertThat(Invocation.start(upload).finish().failure()).contains("valid token");
        assertThat(system.run("token", "list").succeeded().out())
                .containsPattern(name + " +writer +" + name + " +\\S+Z +\\S+Z")
                .doesNotContain(token);
    }

    @Test
    void aDeadLetterIsListedAndReplayedToItsTopic() {
        var backstage = new Backstage(system);
        backstage.send(
                List.of(new ProducerRecord<>("foragewatch.findings", dataset.name(), "garbled".getBytes(UTF_8))));
        eventually()
                .until(() ->
                        !backstage.records("foragewatch.dead-letters", dataset).isEmpty());

        String line = system.run("dead-letters")
                .succeeded()
                .out()
                .lines()
                .filter(each -> each.contains(dataset.name()))
                .findFirst()
                .orElseThrow();
        system.run("dead-letters", "replay", line.strip().split(" ")[0]).succeeded();

        assertThat(line).contains("foragewatch.findings");
        assertThat(backstage.records("foragewatch.findings", dataset)).hasSize(2);
    }

    @Test
    @Slow
    void watchOutlastsABadFileAndAnOutageAndAfterARestartSendsOnlyWhatChanged() throws IOException {
        Files.writeString(folder.resolve("bad.csv"), Ecosystem.SERIES_HEADER + "cod,2000,catch,many,t\n");
        watch(watch -> {
            eventually().until(() -> watch.err().contains("bad.csv, row 2"));
            write("a.csv", 0);
            eventually().until(() -> watch.out().contains("revision 1"));
            Saboteur.Repair outage = new Saboteur(system).takeDown("postgres");
            try (outage) {
                write("b.csv", 1);
                eventually().until(() -> watch.err().contains("Will try again"));
            }
            eventually().until(() -> watch.out().contains("revision 2"));
        });
        system.awaitReady();
        RemoteDataset.revisionOf(dataset.retract(1));
        write("b.csv", 2);
        watch(watch -> eventually().until(() -> watch.out().contains("revision 4")));

        assertThat(dataset.values("stock=cod-0")).containsExactly("1901=100.001", "1902=100.002");
    }

    @Test
    void restoreRefusesADamagedBackupAndAHomeThatHoldsData() throws IOException {
        byte[] bytes = Files.readAllBytes(UpgradeTest.FROZEN_BACKUP);
        bytes[bytes.length / 2] ^= 1;
        Path damaged = Files.write(folder.resolve("damaged.zip"), bytes);
        long supervisor = system.pid("supervisor");

        assertThat(system.run("restore", damaged.toString()).failure()).contains("damaged.zip is damaged");
        assertThat(system.run("restore", UpgradeTest.FROZEN_BACKUP.toString()).failure())
                .contains("holds data");
        assertThat(system.pid("supervisor")).isEqualTo(supervisor);
    }

    private void watch(Consumer<Invocation> meanwhile) {
        Invocation watch = Invocation.start(
                system.command("watch", dataset.name(), folder.toString(), "--mode", "append", "--settle", "1"));
        try {
            meanwhile.accept(watch);
        } finally {
            RunningSystem.signal("TERM", watch.pid());
            watch.finish();
        }
    }

    private void write(String name, int correction) {
        try {
            Files.writeString(folder.resolve(name), Drill.correction(0, correction));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
