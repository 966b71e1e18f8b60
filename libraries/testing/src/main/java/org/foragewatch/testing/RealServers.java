package org.foragewatch.testing;

import static java.util.Objects.requireNonNull;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.awaitility.Awaitility;
import org.foragewatch.launcher.local.ScratchServers;
import org.jspecify.annotations.Nullable;

/**
 * Gives a module's tests an empty PostgreSQL and Kafka on free loopback ports, with their files and logs in
 * {@code target/servers}. A test's fields of type {@link Topics} and {@link Schema} are set to their clients, and
 * one of type {@link StandInAgency} to the only agency that the service can call.
 */
public final class RealServers implements QuarkusTestResourceLifecycleManager {
    private static final Path FOLDER = Path.of("target", "servers").toAbsolutePath();
    private static final Path CONFIGURATION = FOLDER.resolve("service.properties");
    private static final Path LOG = FOLDER.resolve("servers.log");

    private static final Map<String, String> FOR_TESTS = Map.of(
            "quarkus.http.test-port", "0",
            "quarkus.log.level", "WARN",
            // Tests wait for an offset's commit to know that its record has been dealt with.
            "mp.messaging.connector.smallrye-kafka.auto.commit.interval.ms", "20",
            "mp.messaging.connector.smallrye-kafka.poll-timeout", "20");

    private final StandInAgency agency = new StandInAgency();
    private @Nullable Process servers;
    private @Nullable Topics topics;
    private @Nullable Schema schema;

    @Override
    public Map<String, String> start() {
        Awaitility.setDefaultPollDelay(Duration.ZERO);
        Awaitility.setDefaultPollInterval(Duration.ofMillis(20));
        Awaitility.setDefaultTimeout(Duration.ofMinutes(1));
        Awaitility.pollInSameThread();
        try {
            Properties service = launch();
            topics = new Topics(service.getProperty("kafka.bootstrap.servers"));
            schema = new Schema(
                    service.getProperty("foragewatch.db.url"),
                    service.getProperty("foragewatch.db.user"),
                    service.getProperty("foragewatch.db.password"));
            Map<String, String> configuration = new HashMap<>(FOR_TESTS);
            service.stringPropertyNames().forEach(name -> configuration.put(name, service.getProperty(name)));
            configuration.put("foragewatch.agency-url", agency.url());
            return configuration;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Properties launch() throws IOException {
        Files.createDirectories(FOLDER);
        Files.deleteIfExists(CONFIGURATION);
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xms256m",
                        "-Xmx384m",
                        "-XX:MetaspaceSize=128m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        ScratchServers.class.getName(),
                        FOLDER.toString(),
                        CONFIGURATION.toString())
                .redirectErrorStream(true)
                .redirectOutput(LOG.toFile())
                .start();
        servers = process;
        await("the servers, which log to " + LOG)
                .atMost(Duration.ofMinutes(5))
                .failFast("The servers could not start; see " + LOG, () -> !process.isAlive())
                .until(() -> Files.exists(CONFIGURATION));
        try (Reader file = Files.newBufferedReader(CONFIGURATION)) {
            Properties service = new Properties();
            service.load(file);
            return service;
        }
    }

    @Override
    public void inject(TestInjector test) {
        test.injectIntoFields(agency, new TestInjector.MatchesType(StandInAgency.class));
        test.injectIntoFields(requireNonNull(topics), new TestInjector.MatchesType(Topics.class));
        test.injectIntoFields(requireNonNull(schema), new TestInjector.MatchesType(Schema.class));
    }

    @Override
    public void stop() {
        agency.close();
        if (topics != null) {
            topics.close();
        }
        if (servers != null) {
            servers.destroy();
            servers.onExit().join();
        }
    }
}
