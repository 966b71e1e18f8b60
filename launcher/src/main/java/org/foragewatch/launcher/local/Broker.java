package org.foragewatch.launcher.local;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** The Kafka process: one node that is both broker and KRaft controller. */
final class Broker {
    private static final List<String> TOPICS = List.of(
            "foragewatch.revisions",
            "foragewatch.linked",
            "foragewatch.findings",
            "foragewatch.shards",
            "foragewatch.dead-letters",
            "foragewatch.public.updates",
            "foragewatch.public.requests",
            "foragewatch.public.replies",
            "foragewatch.public.findings");
    private static final int PARTITIONS = 4;

    private Broker() {}

    public static void main(String[] args) throws Exception {
        Home home = Home.at(Path.of(args[0]));
        Ports ports = Ports.read(home);
        // Kafka's own threads would keep a broker that failed to start alive, and so unnoticed.
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            thread.getThreadGroup().uncaughtException(thread, failure);
            Runtime.getRuntime().halt(1);
        });
        KafkaRaftServer server = server(home, ports);
        Runtime.getRuntime().addShutdownHook(new Thread(server::shutdown));
        server.startup();
        createTopics(Map.of("bootstrap.servers", ports.address(Component.KAFKA)));
        System.out.println(Instant.now() + " Kafka is listening on " + ports.address(Component.KAFKA));
        server.awaitShutdown();
    }

    /** A server that is yet to be started. Its data folder is formatted on first use. */
    static KafkaRaftServer server(Home home, Ports ports) throws Exception {
        if (Files.notExists(home.kafka().resolve("meta.properties"))) {
            format(home.kafka().toString());
        }
        return new KafkaRaftServer(KafkaConfig.fromProps(configuration(home, ports), false), Time.SYSTEM);
    }

    private static void format(String folder) throws Exception {
        new Formatter()
                .setNodeId(1)
                .setClusterId(Uuid.randomUuid().toString())
                .addDirectory(folder)
                .setMetadataLogDirectory(folder)
                .setControllerListenerName("CONTROLLER")
                .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                .run();
    }

    private static Properties configuration(Home home, Ports ports) throws IOException {
        var properties = new Properties();
        try (InputStream fixed = Broker.class.getResourceAsStream("/broker.properties")) {
            properties.load(fixed);
        }
        String controller = Ports.LOOPBACK + ":" + ports.kafkaController();
        properties.setProperty("log.dirs", home.kafka().toString());
        properties.setProperty(
                "listeners", "PLAINTEXT://" + ports.address(Component.KAFKA) + ",CONTROLLER://" + controller);
        properties.setProperty("controller.quorum.voters", "1@" + controller);
        properties.setProperty("num.partitions", String.valueOf(PARTITIONS));
        return properties;
    }

    /** Creates those that are missing, with the cluster's default number of replicas. */
    static void createTopics(Map<String, Object> client) throws InterruptedException, ExecutionException {
        try (Admin admin = Admin.create(client)) {
            Set<String> existing = admin.listTopics().names().get();
            var topics = TOPICS.stream()
                    .filter(name -> !existing.contains(name))
                    .map(name -> new NewTopic(name, Optional.of(PARTITIONS), Optional.empty()))
                    .toList();
            for (var creation : admin.createTopics(topics).values().values()) {
                try {
                    creation.get();
                } catch (ExecutionException e) {
                    if (!(e.getCause() instanceof TopicExistsException)) {
                        throw e;
                    }
                }
            }
        }
    }
}
