package org.foragewatch.launcher.local;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.common.KafkaException;
import org.foragewatch.launcher.CommandFailedException;

/** The operator's Kafka cluster. */
record ExternalBroker(String servers) {
    private static final String PREFIX = "KAFKA_";
    private static final String TIMEOUT_MILLIS = "20000";

    /** Connects as the services do: {@code KAFKA_SASL_MECHANISM} sets {@code sasl.mechanism}, and so on. */
    void createTopics(Map<String, String> environment) throws InterruptedException {
        Map<String, Object> client = new HashMap<>();
        environment.forEach((name, value) -> {
            if (name.startsWith(PREFIX)) {
                client.put(
                        name.substring(PREFIX.length()).toLowerCase(Locale.ROOT).replace('_', '.'), value);
            }
        });
        client.put("bootstrap.servers", servers);
        client.putIfAbsent("request.timeout.ms", TIMEOUT_MILLIS);
        client.putIfAbsent("default.api.timeout.ms", client.get("request.timeout.ms"));
        try {
            Broker.createTopics(client);
        } catch (ExecutionException | KafkaException e) {
            throw new CommandFailedException(
                    "Could not prepare the topics at %s: %s"
                            .formatted(servers, Objects.requireNonNullElse(e.getCause(), e)),
                    e);
        }
    }
}
