package org.foragewatch.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.system.Replies.column;
import static org.foragewatch.system.RunningSystem.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** What the pipeline promises about its messages, shown by crashing it and by tampering with its topics. */
class DeliveryGuaranteesTest {
    private final RunningSystem system = RunningSystem.get();
    private final Backstage backstage = new Backstage(system);
    private final RemoteDataset dataset = system.newDataset("delivery");
    private final Ecosystem ecosystem = new Ecosystem(dataset, 2);

    @AfterEach
    void leaveTheSystemReady() {
        system.awaitReady();
    }

    @Nested
    class AcknowledgedMeansDurable {
        @Test
        @Slow
        void anUploadAcceptedWithoutKafkaSurvivesACrashOfIngestAndTheDatabase() {
            RunningSystem.signal("STOP", system.pid("kafka"));
            try {
                assertThat(dataset.upload(ecosystem.files())).isEqualTo(1);
                assertThat(dataset.values("stock=sprat")).hasSize(Ecosystem.YEARS);
            } finally {
                system.crash("ingest", "postgres", "kafka");
            }
            system.awaitReady();

            assertThat(dataset.values("stock=sprat")).hasSize(Ecosystem.YEARS);
            assertThat(dataset.tables("production", 1).get("models")).isNotEmpty();
        }

        @Test
        void aCommitWaitsForTheDisk() throws SQLException {
            assertThat(backstage.query("ingest", "show fsync")).containsExactly("on");
            assertThat(backstage.query("ingest", "show synchronous_commit")).containsExactly("on");
        }
    }

    @Nested
    class OneEffect {
        @Test
        void deliveringEveryRecordAgainChangesNothingAndTellsNoOne() throws Exception {
            dataset.awaitFindings(dataset.upload(ecosystem.files()));
            String reanalysis = dataset.startAnalysis("production", 1, "{\"lag\": 1}");
            JsonNode result = dataset.awaitAnalysis(reanalysis);
            JsonNode history = dataset.history("production");

            try (var stream = new EventStream(dataset, null)) {
                for (String topic : Backstage.TOPICS) {
                    var records = backstage.records(topic, dataset);
                    assertThat(records).isNotEmpty();
                    backstage.send(records.stream().map(Backstage::copy).toList());
                }
                // The next revision queues behind the duplicates, so they have been read when it is done.
                dataset.awaitFindings(dataset.append(ecosystem.laterYear(1)));
                stream.await(event -> event.is("finding", 2));

                assertThat(stream.events()).noneMatch(event -> event.is("finding", 1) || event.is("revision", 1));
            }
            assertThat(dataset.history("production")).hasSize(2).last().isEqualTo(history.get(0));
            assertThat(dataset.get(reanalysis)).isEqualTo(result);
            assertThat(backstage.records("foragewatch.dead-letters", dataset)).isEmpty();
        }

        @Test
        @Slow
        void aRecordThatWasReadButNotStoredIsReadAgainAfterACrash() throws SQLException {
            try (Connection connection = backstage.connect("linking");
                    Statement statement = connection.createStatement()) {
                connection.setAutoCommit(false);
                statement.execute("lock table inbox in exclusive mode");
                dataset.upload(ecosystem.files());
                String blocked = "select pid from pg_stat_activity where wait_event_type = 'Lock'";
                // Long enough for a consumer that commits on reading to have done so.
                eventually()
                        .during(Duration.ofSeconds(2))
                        .until(() -> !backstage.query("linking", blocked).isEmpty());
                system.crash("linking");
            }

            assertThat(dataset.tables("links", 1).get("links")).hasSize(2);
        }
    }

    @Nested
    class NoMixedRevisions {
        @Test
        void aFindingThatArrivesLateDoesNotReplaceANewerOne() {
            dataset.awaitFindings(dataset.upload(ecosystem.files()));
            var late = backstage.records("foragewatch.findings", dataset).stream()
                    .map(Backstage::copy)
                    .toList();
            dataset.awaitFindings(dataset.append(ecosystem.laterYear(1)));
            JsonNode latest = dataset.finding("production", 2);

            // Under new ids, as another instance would send them, so that no inbox takes them for duplicates.
            late.forEach(record -> record.headers()
                    .remove("ce_id")
                    .add("ce_id", UUID.randomUUID().toString().getBytes(UTF_8)));
            backstage.send(late);
            dataset.analyse("links", 2, "{}");

            assertThat(dataset.get("/findings/production")).isEqualTo(latest);
            assertThat(column(dataset.get("/findings"), "revision")).containsOnly("2");
        }
    }

    @Nested
    class NothingBlocksTheLine {
        @Test
        void anUnreadableRecordBecomesADeadLetterAndLaterOnesFlow() {
            backstage.send(Backstage.TOPICS.stream()
                    .map(topic -> new ProducerRecord<>(topic, dataset.name(), ("garbled " + topic).getBytes(UTF_8)))
                    .toList());

            dataset.awaitFindings(dataset.upload(ecosystem.files()));

            eventually()
                    .untilAsserted(() -> assertThat(backstage.records("foragewatch.dead-letters", dataset))
                            .extracting(record -> new String(record.value(), UTF_8))
                            .containsAll(Backstage.TOPICS.stream()
                                    .map(topic -> "garbled " + topic)
                                    .toList()));
        }
    }

    @Nested
    @Slow
    class SizeIsNoSurprise {
        private static final int MEBIBYTE = 1 << 20;
        private static final int PREDATORS = 100;
        private static final int PREY = 200;

        @Test
        void aDatasetAndAFindingFarAboveTheRecordLimitPass() throws Exception {
            var random = new Random(dataset.name().hashCode());
            var series = new StringBuilder(Ecosystem.SERIES_HEADER);
            var links = new StringBuilder("predator,prey\n");
            // Random digits, which no compression brings under the limit.
            for (int stock = 0; stock < 12_000; stock++) {
                for (int year = 1990; year < 2015; year++) {
                    series.append(Ecosystem.row("s" + stock, year, "biomass", 1000 + 1000 * random.nextDouble()));
                }
            }
            for (int link = 0; link < PREDATORS * PREY; link++) {
                links.append("s%d,s%d\n".formatted(link % PREDATORS, PREDATORS + link / PREDATORS));
            }
            // No window is that long, which spares the fits that this test does not need.
            String settings = "{\"min_years\": 50}";

            dataset.upload(
                    Map.of("series.csv", series.toString(), "links.csv", links.toString(), "settings.json", settings));

            JsonNode regressions = dataset.tables("pairs", 1).get("regressions");
            assertThat(regressions.size()).isEqualTo(PREDATORS * PREY);
            assertThat(regressions.toString().length()).isGreaterThan(4 * MEBIBYTE);
            assertThat(column(dataset.awaitFindings(1), "status")).doesNotContain("failed");
            assertThat(recordLimit()).isBetween(MEBIBYTE, MEBIBYTE + 1024);
        }

        private int recordLimit() throws Exception {
            try (Admin admin = backstage.admin()) {
                var topic = new ConfigResource(ConfigResource.Type.TOPIC, "foragewatch.findings");
                var configuration = admin.describeConfigs(List.of(topic)).all().get();
                return Integer.parseInt(
                        configuration.get(topic).get("max.message.bytes").value());
            }
        }
    }
}
