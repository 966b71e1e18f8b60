package org.foragewatch.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.system.RemoteDataset.tablesOf;
import static org.foragewatch.system.RunningSystem.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.foragewatch.system.contract.ApiDocument;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A second simulation service joins the first. */
@Slow
class InstancesTest {

    private static final String LARGE = "{\"iterations\": 1200}";

    private final RunningSystem system = RunningSystem.get();
    private final Backstage backstage = new Backstage(system);
    private Process second;

    @BeforeEach
    void startSecond() throws IOException {
        var builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:+UseSerialGC",
                "-jar",
                system.home().resolve("app/simulation/quarkus-run.jar").toString());
        builder.environment()
                .putAll(Map.of(
                        "FORAGEWATCH_INSTANCE",
                        "2",
                        "QUARKUS_HTTP_PORT",
                        String.valueOf(RunningSystem.freePort()),
                        "FORAGEWATCH_DB_URL",
                        "postgresql://127.0.0.1:" + system.port("postgres") + "/foragewatch",
                        "FORAGEWATCH_DB_PASSWORD",
                        system.read("secrets/simulation.password"),
                        "KAFKA_BOOTSTRAP_SERVERS",
                        "127.0.0.1:" + system.port("kafka")));
        second = builder.redirectErrorStream(true)
                .redirectOutput(system.home().resolve("logs/simulation-2.log").toFile())
                .start();
        eventually().until(this::bothHavePartitions);
    }

    @AfterEach
    void stopSecond() {
        second.destroyForcibly();
    }

    private boolean bothHavePartitions() throws ExecutionException, InterruptedException {
        try (var admin = backstage.admin()) {
            var members = admin.describeConsumerGroups(List.of("foragewatch-simulation"))
                    .all()
                    .get()
                    .get("foragewatch-simulation")
                    .members();
            return members.stream()
                            .filter(member ->
                                    !member.assignment().topicPartitions().isEmpty())
                            .count()
                    == 4;
        }
    }

    @Test
    void twoInstancesGiveTheNumbersOfOneAlsoWhenOneDiesMidway() throws SQLException {
        RemoteDataset dataset = system.newDataset("shards");
        dataset.awaitFindings(dataset.upload(new Ecosystem(dataset, 32).files()));

        String shared = dataset.startAnalysis("power", 1, LARGE);
        eventually()
                .until(() -> backstage
                                .query("simulation", "select distinct owner from shard where result is not null")
                                .size()
                        == 2);
        second.destroyForcibly();
        JsonNode together = tablesOf(dataset.awaitAnalysis(shared).get("finding"));

        // Alone and with no cache of either kind.
        backstage.query("simulation", "delete from cached_outcome returning 1");
        system.crash("simulation");
        system.awaitReady();
        assertThat(tablesOf(dataset.analyse("power", 1, LARGE))).isEqualTo(together);
        assertThat(backstage.query("simulation", "select number from shard")).isEmpty();
        JsonNode schema = ApiDocument.read("docs/asyncapi.yaml").root().at("/components/messages/ShardOffered/payload");
        assertThat(backstage.records("foragewatch.shards", key -> true))
                .isNotEmpty()
                .allSatisfy(offer ->
                        ApiDocument.assertFits(Replies.parse(new String(offer.value(), UTF_8)), schema, "an offer"));
    }
}
