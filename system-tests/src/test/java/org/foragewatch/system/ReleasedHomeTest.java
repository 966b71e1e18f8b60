package org.foragewatch.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.system.Replies.assertHolds;
import static org.foragewatch.system.Replies.column;
import static org.foragewatch.system.Replies.json;
import static org.foragewatch.system.Replies.parse;
import static org.foragewatch.system.Replies.problem;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;

/**
 * Every row of a home that release 0.1.0 wrote, caches included, opened by this build. Its synthetic dataset had an
 * upload, a wrong link, a retraction, a reanalysis and two tokens. Never remake the frozen files; add new ones beside them.
 */
class ReleasedHomeTest {
    private static final Path BACKUP =
            Path.of("src/test/resources/frozen/home-0.1.0.zip").toAbsolutePath();
    /** What that release replied, and the secrets that it gave out. */
    private static final Path REPLIES = BACKUP.resolveSibling("home-0.1.0-replies.json.gz");

    private static final Path MIGRATIONS = Path.of("src/test/resources/pins/migrations.txt");
    private static final int NEWEST = 3;

    /** A restore runs today's migrations, so it would not notice. A service in an old home would refuse to start. */
    @Test
    void noReleasedMigrationHasBeenEdited() throws IOException, SQLException {
        var backstage = new Backstage(RunningSystem.get());
        Set<String> applied = new TreeSet<>();
        for (String service : RunningSystem.SERVICES) {
            applied.addAll(
                    backstage.query(
                            service,
                            "select regexp_replace(script, '.*/', '') || ' ' || checksum from flyway_schema_history where checksum is not null"));
        }

        assertThat(applied).containsAll(Files.readAllLines(MIGRATIONS));
        if (Boolean.getBoolean("pins.extend")) {
            Files.write(MIGRATIONS, applied);
        }
    }

    @Test
    @Slow
    void itStartsWithTheSameDataFindingsHistoryAndTokens() throws IOException {
        JsonNode released;
        try (var replies = new GZIPInputStream(Files.newInputStream(REPLIES))) {
            released = parse(new String(replies.readAllBytes(), UTF_8));
        }
        try (var spare = new SpareHome()) {
            RunningSystem system = spare.system();
            system.run("restore", BACKUP.toString()).succeeded();
            RemoteDataset archive = system.dataset("archive");

            assertThat(column(archive.awaitFindings(NEWEST), "status")).doesNotContain("failed", "pending");
            released.get("replies")
                    .forEachEntry((path, reply) -> assertHolds(json(system.api().get(path), 200), reply, path));
            released.get("histories")
                    .forEachEntry((kind, history) -> assertOnlyANewMethodAddedTo(history, archive, kind));
            assertTheKeyStillNames(released.get("reanalysis"), archive);
            assertTheTokensKeepTheirRights(released.get("tokens"), archive);
        }
    }

    private static void assertOnlyANewMethodAddedTo(JsonNode released, RemoteDataset archive, String kind) {
        int before = released.get("method_version").asInt();
        int now = Replies.row(json(archive.system().api().get("/kinds"), 200), "kind", kind)
                .get("method_version")
                .asInt();
        int added = now > before ? 1 : 0;
        JsonNode history = archive.history(kind);

        assertThat(history).as(kind).hasSize(NEWEST + added);
        for (int i = 0; i < NEWEST; i++) {
            assertHolds(history.get(added + i), released.get("items").get(i), kind + " history " + i);
        }
        assertThat(archive.finding(kind, NEWEST)
                        .at("/provenance/method_version")
                        .asInt())
                .as(kind)
                .isEqualTo(now);
        if (now > before) {
            JsonNode change = history.at("/0/change");
            assertThat(change.get("method_change"))
                    .isEqualTo(parse("{\"from\": %d, \"to\": %d}".formatted(before, now)));
            assertThat(change.get("differences"))
                    .allSatisfy(difference ->
                            assertThat(column(difference.get("causes"), "type")).containsOnly("method"));
        }
    }

    private static void assertTheKeyStillNames(JsonNode reanalysis, RemoteDataset archive) {
        RequestSpecification again = archive.request()
                .header("Idempotency-Key", reanalysis.get("key").asText())
                .contentType("application/json")
                .body(reanalysis.get("request").toString());

        assertThat(json(again.post("/analyses"), 202).get("id")).isEqualTo(reanalysis.get("id"));
    }

    private static void assertTheTokensKeepTheirRights(JsonNode tokens, RemoteDataset archive) {
        RunningSystem system = archive.system();
        String upload = "/datasets/archive/uploads?filename=names.csv";

        problem(uploadAs(tokens.get("revoked"), system).post(upload), 401);
        problem(uploadAs(tokens.get("kept"), system).post(upload.replace("archive", "another")), 403);
        long revision =
                RemoteDataset.revisionOf(uploadAs(tokens.get("kept"), system).post(upload));

        assertThat(revision).isEqualTo(NEWEST + 1);
        assertThat(archive.tables("links", revision).toString()).contains("Renamed sprat");
    }

    private static RequestSpecification uploadAs(JsonNode token, RunningSystem system) {
        return system.anonymous()
                .header("Authorization", "Bearer " + token.asText())
                .body("stock,common_name\nTHIMBLE,Renamed sprat\n");
    }
}
