package org.foragewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.system.Replies.assertHolds;
import static org.foragewatch.system.Replies.column;
import static org.foragewatch.system.Replies.json;
import static org.foragewatch.system.Replies.parse;
import static org.foragewatch.system.Replies.row;
import static org.foragewatch.system.RunningSystem.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.util.Map;
import org.foragewatch.system.contract.ApiDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The longest way that data can have to go: a backup made by 0.1.0, restored by today's release archive, into servers
 * that the launcher does not run, with verified TLS to the database. Never remake the frozen files; add new ones beside them.
 */
@Slow
class UpgradeTest {
    static final Path FROZEN_BACKUP =
            Path.of("src/test/resources/frozen/backup-0.1.0.zip").toAbsolutePath();

    /** The API's replies, by path, when the backup was made. */
    private static final Path FROZEN_REPLIES = FROZEN_BACKUP.resolveSibling("replies-0.1.0.json");

    private static final Map<String, Integer> RELEASED_VERSIONS =
            Map.of("links", 1, "production", 2, "pairs", 1, "community", 2);

    @TempDir
    private Path folder;

    @Test
    void aReleaseOpensTheFrozenBackupOnExternalServersAfterAFailedAttemptLeftNothing() throws Exception {
        Path release = Release.unpackIn(folder);
        assertThat(ApiDocument.read(release.resolve("docs/asyncapi.yaml").toString()))
                .isEqualTo(ApiDocument.read("docs/asyncapi.yaml"));
        int kafkaPort = RunningSystem.freePort();
        Process kafka = startKafka(release, kafkaPort);
        try (var database = new ManagedDatabase(folder);
                var spare = new SpareHome()) {
            RunningSystem system = spare.system();
            ProcessBuilder restore = system.command();
            restore.environment().putAll(database.variables());
            restore.environment().put("FORAGEWATCH_KAFKA_SERVERS", "127.0.0.1:" + kafkaPort);
            String script = release.resolve("foragewatch").toString();

            assertThat(Invocation.start(restore.command(
                                    script, "restore", withABadLastTable().toString()))
                            .finish()
                            .failure())
                    .contains("Nothing was restored");
            Invocation.start(restore.command(script, "restore", FROZEN_BACKUP.toString()))
                    .finish()
                    .succeeded();

            assertThat(system.home().resolve("run/kafka.pid")).doesNotExist();
            assertThat(system.home().resolve("postgres")).isEmptyDirectory();
            parse(Files.readString(FROZEN_REPLIES))
                    .properties()
                    .forEach(reply -> assertHolds(
                            asReleased(system, reply.getKey(), reply.getValue()), reply.getValue(), reply.getKey()));
            RemoteDataset frozen = system.dataset("frozen");
            assertRecomputedWhereTheMethodChanged(frozen);
            assertThat(frozen.tables("production", frozen.append(Drill.correction(0, 1)))
                            .get("models"))
                    .isNotEmpty();
            system.run("backup", folder.resolve("again.zip").toString()).succeeded();
            assertOnlyTheRightServerIsTrusted(system, database);
        } finally {
            kafka.destroyForcibly().waitFor();
        }
    }

    private void assertOnlyTheRightServerIsTrusted(RunningSystem system, ManagedDatabase database)
            throws IOException, SQLException {
        assertThat(database.connections())
                .hasSameElementsAs(RunningSystem.SERVICES.stream()
                        .map(service -> service + " encrypted")
                        .toList());

        database.present(new CertificateAuthority(folder), ManagedDatabase.HOST);
        assertRefused(system, database, "PKIX path");
        database.present(database.authority(), "another.invalid");
        assertRefused(system, database, "could not be verified");

        database.present(database.authority(), ManagedDatabase.HOST);
        eventually().until(() -> system.api().get("/datasets/frozen/revisions").statusCode() == 200);
    }

    /** The API reads through the reactive client, and a backup through the JDBC driver. */
    private void assertRefused(RunningSystem system, ManagedDatabase database, String reason) throws SQLException {
        assertThat(system.run("backup", folder.resolve("refused.zip").toString())
                        .failure())
                .contains(reason);
        assertThat(system.api().get("/datasets/frozen/revisions").statusCode()).isEqualTo(503);
        assertThat(database.connections()).isEmpty();
    }

    /** Today's reply, without what newer methods have found since. */
    private static JsonNode asReleased(RunningSystem system, String path, JsonNode then) {
        String query = then.has("provenance")
                ? "?method_version=" + RELEASED_VERSIONS.get(then.get("kind").asText())
                : "";
        JsonNode now = json(system.api().get(path + query), 200);
        if (path.endsWith("/history")) {
            now.withArrayProperty("items")
                    .removeIf(entry -> entry.at("/change/method_change").isObject());
        }
        return now;
    }

    private static void assertRecomputedWhereTheMethodChanged(RemoteDataset frozen) {
        JsonNode kinds = frozen.get("/findings");
        assertThat(column(kinds, "updating")).containsOnly("false");
        RELEASED_VERSIONS.forEach((kind, released) -> {
            int current = row(kinds, "kind", kind).get("method_version").asInt();
            JsonNode newest = frozen.history(kind).get(0);

            assertThat(newest.get("revision").asInt()).isEqualTo(3);
            assertThat(newest.get("method_version").asInt()).as(kind).isEqualTo(current);
            assertThat(newest.at("/change/method_change/from").asInt())
                    .as(kind)
                    .isEqualTo(current > released ? released : 0);
        });
    }

    private Path withABadLastTable() throws IOException {
        Path copy = Files.copy(FROZEN_BACKUP, folder.resolve("bad.zip"));
        try (FileSystem zip = FileSystems.newFileSystem(copy)) {
            Files.writeString(zip.getPath("report/subscription.tsv"), "not a row\n", StandardOpenOption.APPEND);
        }
        return copy;
    }

    private Process startKafka(Path release, int port) throws IOException {
        Path home = Files.createDirectory(folder.resolve("broker"));
        Files.writeString(
                home.resolve("ports.json"),
                "{\"kafka\": %d, \"kafka_controller\": %d}".formatted(port, RunningSystem.freePort()));
        Path log = home.resolve("log");
        Process kafka = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin/java").toString(),
                        "-Xmx384m",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        release.resolve("app/launcher/foragewatch.jar").toString(),
                        "org.foragewatch.launcher.local.Broker",
                        home.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        eventually().until(() -> !kafka.isAlive() || Files.readString(log).contains("Kafka is listening"));
        return kafka;
    }
}
