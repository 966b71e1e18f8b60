package org.foragewatch.report.status;

import static org.foragewatch.infrastructure.DeadLetter.CUT_FROM;
import static org.foragewatch.infrastructure.DeadLetter.OWN_HEADERS;
import static org.foragewatch.infrastructure.DeadLetter.TOPIC;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.foragewatch.infrastructure.Inbox;
import org.foragewatch.web.Api;
import org.foragewatch.web.Problem;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Lists the messages that a service could not use, and sends one back to where it came from. */
@Path(Api.ROOT)
public final class DeadLetterResource {

    private static final int NEWEST_PER_PARTITION = 1000;
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final Problem UNREACHABLE = Problem.of(503, "Kafka is not reachable. Try again shortly.");

    private final Map<String, Object> kafka;

    DeadLetterResource(@Identifier("default-kafka-broker") Map<String, Object> kafka) {
        this.kafka = new HashMap<>(kafka);
        this.kafka.putAll(Map.of("default.api.timeout.ms", 5000, "max.block.ms", 5000, "fetch.max.wait.ms", 50));
    }

    /** A dead letter, without its body. */
    public record Listed(
            String id,
            String topic,
            @Nullable String key,
            @Nullable String type,
            @Nullable String reason,
            Instant time,
            int bytes) {

        static Listed of(ConsumerRecord<String, byte[]> record) {
            Map<String, String> headers = Inbox.headersOf(record);
            return new Listed(
                    record.partition() + "-" + record.offset(),
                    headers.getOrDefault(OWN_HEADERS + "topic", ""),
                    keyOf(record),
                    headers.get("ce_type"),
                    headers.get(OWN_HEADERS + "reason"),
                    Instant.ofEpochMilli(record.timestamp()),
                    headers.containsKey(CUT_FROM)
                            ? Integer.parseInt(headers.getOrDefault(CUT_FROM, "0"))
                            : Math.max(0, record.serializedValueSize()));
        }
    }

    @GET
    @Path("admin/dead-letters")
    public List<Listed> list() {
        List<Listed> letters = new ArrayList<>();
        scan(record -> letters.add(Listed.of(record)));
        letters.sort(Comparator.comparing(Listed::time).reversed());
        return letters;
    }

    /** The letter stays listed. Replaying twice is harmless, as any redelivery is. */
    @POST
    @Path("admin/dead-letters/{id}/replay")
    @Consumes(MediaType.WILDCARD)
    public Response replay(@RestPath String id) {
        List<ConsumerRecord<String, byte[]>> found = new ArrayList<>();
        scan(record -> {
            if (Listed.of(record).id().equals(id)) {
                found.add(record);
            }
        });
        ConsumerRecord<String, byte[]> record = found.stream()
                .findFirst()
                .orElseThrow(() ->
                        Problem.notFound("There is no dead letter " + id + ".").asException());
        if (record.headers().lastHeader(CUT_FROM) != null) {
            throw Problem.of(409, "The message was too large to keep whole, so its sender must send it again.")
                    .asException();
        }
        List<Header> headers = Stream.of(record.headers().toArray())
                .filter(header -> !header.key().startsWith(OWN_HEADERS))
                .toList();
        try (KafkaProducer<String, byte[]> producer =
                new KafkaProducer<>(kafka, new StringSerializer(), new ByteArraySerializer())) {
            Uni.createFrom()
                    .future(producer.send(new ProducerRecord<>(
                            Listed.of(record).topic(), null, keyOf(record), record.value(), headers)))
                    .onFailure()
                    .transform(failure -> UNREACHABLE.asException())
                    .ifNoItem()
                    .after(PATIENCE)
                    .failWith(UNREACHABLE::asException)
                    .await()
                    .indefinitely();
        }
        return Response.accepted(Listed.of(record))
                .type(MediaType.APPLICATION_JSON_TYPE)
                .build();
    }

    private static @Nullable String keyOf(ConsumerRecord<String, byte[]> record) {
        return "".equals(record.key()) ? null : record.key();
    }

    private void scan(Consumer<ConsumerRecord<String, byte[]>> visitor) {
        try (KafkaConsumer<String, byte[]> consumer =
                new KafkaConsumer<>(kafka, new StringDeserializer(), new ByteArrayDeserializer())) {
            List<TopicPartition> partitions = consumer.partitionsFor(TOPIC).stream()
                    .map(partition -> new TopicPartition(TOPIC, partition.partition()))
                    .toList();
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            consumer.assign(partitions);
            consumer.beginningOffsets(partitions)
                    .forEach((partition, first) -> consumer.seek(
                            partition, Math.max(first, ends.getOrDefault(partition, 0L) - NEWEST_PER_PARTITION)));
            Instant deadline = Instant.now().plus(PATIENCE);
            while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
                if (Instant.now().isAfter(deadline)) {
                    throw UNREACHABLE.asException();
                }
                consumer.poll(Duration.ofMillis(100)).forEach(visitor);
            }
        } catch (KafkaException e) {
            throw UNREACHABLE.asException();
        }
    }
}
