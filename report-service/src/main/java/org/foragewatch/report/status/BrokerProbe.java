package org.foragewatch.report.status;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.foragewatch.events.Topic;

/** Asks Kafka whether it is up, and how far each service has read. */
@Singleton
public final class BrokerProbe {

    private static final int TIMEOUT_MILLIS = 2000;

    private final Admin admin;

    BrokerProbe(@Identifier("default-kafka-broker") Map<String, Object> kafka) {
        Map<String, Object> config = new HashMap<>(kafka);
        config.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, TIMEOUT_MILLIS);
        config.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, TIMEOUT_MILLIS);
        admin = Admin.create(config);
    }

    public Uni<Boolean> isUp() {
        return uni(() -> admin.describeCluster().nodes())
                .map(nodes -> !nodes.isEmpty())
                .onFailure()
                .recoverWithItem(false);
    }

    /** The records on these topics that a service has yet to commit; empty if Kafka does not say. */
    Uni<OptionalLong> lag(String service, List<Topic> topics) {
        return uni(() -> admin.describeTopics(
                                topics.stream().map(Topic::topicName).toList())
                        .allTopicNames())
                .map(described -> described.values().stream()
                        .flatMap(topic -> topic.partitions().stream()
                                .map(partition -> new TopicPartition(topic.name(), partition.partition())))
                        .collect(Collectors.toMap(partition -> partition, partition -> OffsetSpec.latest())))
                .chain(partitions -> uni(() -> admin.listOffsets(partitions).all()))
                .chain(ends -> uni(() -> admin.listConsumerGroupOffsets("foragewatch-" + service)
                                .partitionsToOffsetAndMetadata())
                        .map(committed -> OptionalLong.of(ends.entrySet().stream()
                                .mapToLong(end -> Math.max(
                                        0,
                                        end.getValue().offset()
                                                - Optional.ofNullable(committed.get(end.getKey()))
                                                        .map(OffsetAndMetadata::offset)
                                                        .orElse(0L)))
                                .sum())))
                .onFailure()
                .recoverWithItem(OptionalLong.empty());
    }

    private static <T> Uni<T> uni(Supplier<KafkaFuture<T>> call) {
        return Uni.createFrom().completionStage(() -> call.get().toCompletionStage());
    }

    @PreDestroy
    void close() {
        admin.close(Duration.ZERO);
    }
}
