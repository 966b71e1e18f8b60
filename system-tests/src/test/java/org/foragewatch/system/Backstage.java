package org.foragewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.system.RunningSystem.eventually;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** The test system's own broker and database, for staging faults that the API cannot cause. */
record Backstage(RunningSystem system) {
    static final List<String> TOPICS = List.of("foragewatch.revisions", "foragewatch.linked", "foragewatch.findings");

    Connection connect(String role) throws SQLException {
        return DriverManager.getConnection(
                "jdbc:postgresql://127.0.0.1:" + system.port("postgres") + "/foragewatch",
                role,
                system.read("secrets/" + role + ".password"));
    }

    /** The first column of a statement's rows. */
    List<String> query(String role, String sql) throws SQLException {
        try (Connection connection = connect(role);
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        }
    }

    void awaitEmptyOutbox(String service) {
        eventually().until(() -> query(service, "select id from outbox").isEmpty());
    }

    /** As after a failover to a replica. */
    Saboteur.Repair makeReadOnly() {
        administer("alter system set default_transaction_read_only = on");
        return () -> administer("alter system reset default_transaction_read_only");
    }

    void endConnections() throws SQLException {
        query("postgres", "select pg_terminate_backend(pid, 10000) from pg_stat_activity where usename <> 'postgres'");
    }

    private void administer(String setting) {
        try (Connection connection = connect("postgres");
                Statement statement = connection.createStatement()) {
            statement.execute(setting);
            statement.execute("select pg_reload_conf(), pg_sleep(0.3)");
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Deletes a topic's records, as retention would. */
    void expire(String topic) throws InterruptedException, ExecutionException {
        try (Admin admin = admin()) {
            var partitions = admin.describeTopics(List.of(topic))
                    .allTopicNames()
                    .get()
                    .get(topic)
                    .partitions();
            admin.deleteRecords(partitions.stream()
                            .collect(Collectors.toMap(
                                    partition -> new TopicPartition(topic, partition.partition()),
                                    partition -> RecordsToDelete.beforeOffset(-1))))
                    .all()
                    .get();
        }
    }

    Admin admin() {
        return Admin.create(broker());
    }

    /** A dataset's records on a topic, in order. */
    List<ConsumerRecord<String, byte[]>> records(String topic, RemoteDataset dataset) {
        return records(topic, dataset.name()::equals);
    }

    List<ConsumerRecord<String, byte[]>> records(String topic, Predicate<String> key) {
        try (var consumer = new KafkaConsumer<>(broker(), new StringDeserializer(), new ByteArrayDeserializer())) {
            List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                    .map(partition -> new TopicPartition(topic, partition.partition()))
                    .toList();
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            List<ConsumerRecord<String, byte[]>> records = new ArrayList<>();
            while (partitions.stream().anyMatch(partition -> consumer.position(partition) < ends.get(partition))) {
                consumer.poll(Duration.ofMillis(100)).forEach(records::add);
                records.removeIf(record -> !key.test(record.key()));
            }
            return records;
        }
    }

    void send(List<ProducerRecord<String, byte[]>> records) {
        try (var producer = new KafkaProducer<>(broker(), new StringSerializer(), new ByteArraySerializer())) {
            for (var record : records) {
                assertThat(producer.send(record)).succeedsWithin(RunningSystem.PATIENCE);
            }
        }
    }

    static ProducerRecord<String, byte[]> copy(ConsumerRecord<String, byte[]> record) {
        return new ProducerRecord<>(
                record.topic(),
                record.partition(),
                record.key(),
                record.value(),
                List.of(record.headers().toArray()));
    }

    private Map<String, Object> broker() {
        return Map.of("bootstrap.servers", "127.0.0.1:" + system.port("kafka"));
    }
}
