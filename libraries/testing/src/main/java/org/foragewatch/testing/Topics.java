package org.foragewatch.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.eclipse.microprofile.config.ConfigProvider;
import org.foragewatch.events.Envelope;
import org.foragewatch.events.Event;
import org.foragewatch.events.Topic;
import org.foragewatch.events.Wire;

/** Kafka, as the neighbours of the service under test use it. */
public final class Topics {
    public static final String DEAD_LETTERS = "foragewatch.dead-letters";

    private final String servers;
    private final Admin admin;
    private final KafkaProducer<String, byte[]> producer;
    private final KafkaConsumer<String, byte[]> consumer;
    private final List<ConsumerRecord<String, byte[]>> fetched = new ArrayList<>();

    Topics(String servers) {
        this.servers = servers;
        admin = Admin.create(Map.of("bootstrap.servers", servers));
        producer = new KafkaProducer<>(
                Map.of("bootstrap.servers", servers, "linger.ms", 0),
                new StringSerializer(),
                new ByteArraySerializer());
        consumer = new KafkaConsumer<>(
                Map.of("bootstrap.servers", servers, "auto.offset.reset", "earliest", "fetch.max.wait.ms", 10),
                new StringDeserializer(),
                new ByteArrayDeserializer());
    }

    public Admin admin() {
        return admin;
    }

    /** The records that another service would make of an event. */
    public static List<Wire.Part> partsOf(Envelope envelope) {
        return Wire.encode(envelope, "/test", Instant.now());
    }

    public void deliver(Topic topic, Envelope envelope) {
        partsOf(envelope)
                .forEach(part -> deliver(topic.topicName(), envelope.event().dataset(), part));
    }

    /** Sends a record, and returns once the service has committed its offset: it has had all the effect it will. */
    public void deliver(String topic, String key, Wire.Part part) {
        RecordMetadata sent = send(topic, key, part);
        await("the commit of " + sent)
                .until(() -> committed(new TopicPartition(topic, sent.partition())) > sent.offset());
    }

    /** Sends a record, and returns once the broker has it. */
    public RecordMetadata send(String topic, String key, Wire.Part part) {
        return get(producer.send(recordOf(topic, key, part)));
    }

    /** Has the broker store a record in a transaction that is then aborted. */
    public void sendAndAbort(String topic, String key, Wire.Part part) {
        try (var transactional = new KafkaProducer<>(
                Map.of("bootstrap.servers", servers, "transactional.id", key),
                new StringSerializer(),
                new ByteArraySerializer())) {
            transactional.initTransactions();
            transactional.beginTransaction();
            get(transactional.send(recordOf(topic, key, part)));
            transactional.abortTransaction();
        }
    }

    private static ProducerRecord<String, byte[]> recordOf(String topic, String key, Wire.Part part) {
        var record = new ProducerRecord<>(topic, key, part.body());
        part.headers().forEach((name, value) -> record.headers().add(name, value.getBytes(UTF_8)));
        return record;
    }

    /** All that the broker now holds of a topic under a key, in order. */
    public List<Wire.Part> records(String topic, String key) {
        catchUp(topic);
        return fetched.stream()
                .filter(record -> record.topic().equals(topic) && key.equals(record.key()))
                .map(Topics::partOf)
                .toList();
    }

    /** The same as events, each of which must fit one record. */
    public List<Envelope> envelopes(Topic topic, String dataset) {
        return records(topic.topicName(), dataset).stream()
                .map(part -> Wire.decode(part, part.body()))
                .toList();
    }

    public <E extends Event> List<E> events(Topic topic, String dataset, Class<E> type) {
        return envelopes(topic, dataset).stream()
                .map(Envelope::event)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    private long committed(TopicPartition partition) {
        String group =
                ConfigProvider.getConfig().getValue("mp.messaging.connector.smallrye-kafka.group.id", String.class);
        OffsetAndMetadata next = get(admin.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata())
                .get(partition);
        return next == null ? 0 : next.offset();
    }

    private void catchUp(String topic) {
        List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                .map(partition -> new TopicPartition(topic, partition.partition()))
                .toList();
        Set<TopicPartition> followed = new HashSet<>(consumer.assignment());
        if (followed.addAll(partitions)) {
            consumer.assign(followed);
        }
        consumer.endOffsets(partitions).forEach((partition, end) -> {
            while (consumer.position(partition) < end) {
                consumer.poll(Duration.ofMillis(20)).forEach(fetched::add);
            }
        });
    }

    private static Wire.Part partOf(ConsumerRecord<String, byte[]> record) {
        Map<String, String> headers = new HashMap<>();
        record.headers().forEach(header -> headers.put(header.key(), new String(header.value(), UTF_8)));
        return new Wire.Part(headers, record.value());
    }

    private static <T> T get(Future<T> answer) {
        try {
            return answer.get();
        } catch (InterruptedException | ExecutionException e) {
            throw new CompletionException(e);
        }
    }

    void close() {
        admin.close(Duration.ZERO);
        producer.close(Duration.ZERO);
        consumer.close();
    }
}
