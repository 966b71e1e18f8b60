package org.foragewatch.infrastructure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.foragewatch.infrastructure.SampleEvents.saying;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.inject.Inject;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.foragewatch.events.Envelope;
import org.foragewatch.events.Topic;
import org.foragewatch.events.Wire;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.testing.Datasets;
import org.foragewatch.testing.RealServers;
import org.foragewatch.testing.Schema;
import org.foragewatch.testing.Topics;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class OutboxRelayTest {
    private final String dataset = Datasets.freshName();

    Topics topics;
    Schema schema;

    @Inject
    Outbox outbox;

    @Inject
    Database database;

    @Inject
    KafkaClientService clients;

    @Test
    void anEventIsSentAsACloudEventThatNamesItsServiceAndCause() {
        UUID cause = UUID.randomUUID();
        Envelope event = Envelope.causedBy(cause, saying(dataset, "news").event());

        Database.await(outbox.commit(add(event)));

        assertThat(sent()).containsExactly(event);
        assertThat(records().get(0).headers())
                .containsEntry("ce_specversion", "1.0")
                .containsEntry("ce_source", "/foragewatch/infrastructure")
                .containsEntry("ce_subject", dataset)
                .containsEntry("ce_causationid", cause.toString());
    }

    @Test
    void eventsArriveOnceEachAndInOrderOverManyBatches() {
        List<Envelope> events = IntStream.range(0, 100)
                .mapToObj(number -> saying(dataset, "number " + number))
                .toList();

        Database.await(
                outbox.commit(DatabaseWrite.all(events.stream().map(this::add).toList())));

        assertThat(sent()).isEqualTo(events);
    }

    @Test
    void nothingIsSentOfATransactionThatRollsBack() {
        DatabaseWrite doomed = add(saying(dataset, "never true")).and(DatabaseWrite.sql("select 1 / 0"));
        Envelope next = saying(dataset, "true");

        assertThatThrownBy(() -> Database.await(outbox.commit(doomed))).hasMessageContaining("division by zero");
        Database.await(outbox.commit(add(next)));

        assertThat(sent()).containsExactly(next);
    }

    @Test
    void anEventPastTheBrokersLimitIsSentInPartsThatJoinToIt() {
        Envelope event = SampleEvents.large(dataset);

        Database.await(outbox.commit(add(event)));

        List<Wire.Part> parts = records();
        assertThat(parts).extracting(Wire.Part::index).containsExactly(0, 1, 2);
        assertThat(parts).extracting(Wire.Part::count).containsOnly(3);
        byte[] joined = Wire.join(parts.stream().map(Wire.Part::body).toList());
        assertThat(Wire.decode(parts.get(0), joined)).isEqualTo(event);
    }

    @Test
    void aRowThatNoOneAnnouncedIsFoundAsAfterACrash() {
        Envelope event = saying(dataset, "left behind");

        Database.await(database.commit(add(event)));

        assertThat(sent()).containsExactly(event);
    }

    @Test
    void aRowIsSentOnlyOnceCommittedEvenIfLaterRowsHaveGoneByThen() throws SQLException {
        Envelope slow = saying(dataset, "slow");
        Envelope quick = saying(dataset, "quick");
        CompletableFuture<Void> slowCommit;

        try (Connection other = schema.connect();
                Statement sql = other.createStatement()) {
            sql.execute("select pg_advisory_lock(1)");
            slowCommit = outbox.commit(add(slow).and(DatabaseWrite.sql("select pg_advisory_xact_lock(1)")))
                    .subscribeAsCompletionStage();
            await().until(() ->
                    !schema.query("select pid from pg_locks where not granted").isEmpty());
            Database.await(outbox.commit(add(quick)));

            assertThat(sent()).containsExactly(quick);
        }
        slowCommit.join();

        assertThat(sent()).containsExactly(quick, slow);
    }

    @Test
    void aRefusedTopicsRowsStayInOrderAndHoldBackNoOtherTopic() throws InterruptedException, ExecutionException {
        String topic = dataset;
        NewTopic narrow =
                new NewTopic(topic, 1, (short) 1).configs(Map.of(TopicConfig.MAX_MESSAGE_BYTES_CONFIG, "2000"));
        topics.admin().createTopics(List.of(narrow)).all().get();
        Envelope refused = saying(dataset, "long ".repeat(1000));
        Envelope behind = saying(dataset, "short");
        double before = refusals();

        Database.await(outbox.commit(add(refused)
                .and(add(behind))
                .and(DatabaseWrite.sql("update outbox set topic = ?1 where dataset = ?2", topic, dataset))));
        try {
            await("a second refusal").until(() -> refusals() >= before + 2);

            assertThat(schema.query("select id from outbox where dataset = ?", dataset))
                    .hasSize(2);
            assertThat(topics.records(topic, dataset)).isEmpty();

            Database.await(outbox.commit(add(saying(dataset, "on another topic"))));
            await().until(() -> topics.envelopes(Topic.FINDINGS, dataset).size() == 1);
        } finally {
            liftLimit(topic);
        }

        schema.awaitEmptyOutbox();
        assertThat(topics.records(topic, dataset))
                .extracting(Wire.Part::eventId)
                .containsExactly(refused.id(), behind.id());
    }

    @Test
    void connectionsThatFallSilentAreReplaced() throws IOException, InterruptedException {
        Database.await(database.commit(DatabaseWrite.sql("select 1")));
        String backends = String.join(
                " ", schema.query("select pid from pg_stat_activity where application_name = 'vertx-pg-client'"));
        Envelope event = saying(dataset, "patient");

        new ProcessBuilder("sh", "-c", "kill -STOP " + backends).start().waitFor();
        try {
            // At once, while the pool still holds a silent connection.
            assertThat(database.commit(DatabaseWrite.sql("select 1")).subscribeAsCompletionStage())
                    .failsWithin(Duration.ofMinutes(1))
                    .withThrowableThat()
                    .matches(OutageException::explains, "is an outage");
            Wire.Part part = Topics.partsOf(event).get(0);
            schema.query(
                    "insert into outbox (topic, dataset, headers, body) values (?, ?, ?, ?)",
                    Topic.FINDINGS.topicName(),
                    dataset,
                    Json.write(part.headers()),
                    part.body());

            assertThat(sent()).containsExactly(event);
        } finally {
            new ProcessBuilder("sh", "-c", "kill -CONT " + backends).start().waitFor();
        }
    }

    private void liftLimit(String topic) throws InterruptedException, ExecutionException {
        var lift = new AlterConfigOp(
                new ConfigEntry(TopicConfig.MAX_MESSAGE_BYTES_CONFIG, ""), AlterConfigOp.OpType.DELETE);
        topics.admin()
                .incrementalAlterConfigs(Map.of(new ConfigResource(ConfigResource.Type.TOPIC, topic), List.of(lift)))
                .all()
                .get();
    }

    private double refusals() {
        return clients.getProducer("outbox").unwrap().metrics().values().stream()
                .filter(metric -> metric.metricName().group().equals("producer-metrics")
                        && metric.metricName().name().equals("record-error-total"))
                .mapToDouble(metric -> (Double) metric.metricValue())
                .sum();
    }

    private DatabaseWrite add(Envelope event) {
        return outbox.add(Topic.FINDINGS, event);
    }

    private List<Envelope> sent() {
        schema.awaitEmptyOutbox();
        return topics.envelopes(Topic.FINDINGS, dataset);
    }

    private List<Wire.Part> records() {
        schema.awaitEmptyOutbox();
        return topics.records(Topic.FINDINGS.topicName(), dataset);
    }
}
