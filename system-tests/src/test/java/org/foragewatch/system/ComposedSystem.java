package org.foragewatch.system;

import static org.foragewatch.system.RunningSystem.CHECKOUT;
import static org.foragewatch.system.RunningSystem.eventually;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/**
 * What {@code docker compose up} starts, as plain processes. Each has the variables that the Compose file gives it and no
 * others, but every container's port is a free one on loopback. Their logs are in {@code target/logs/compose}.
 */
final class ComposedSystem implements AutoCloseable {
    private static final String NOBODY = "65534";
    private static final boolean ROOT = System.getProperty("user.name").equals("root");
    private static final Pattern ADDRESS = Pattern.compile("(?<=^|//|@)([a-z]*):(\\d{4})\\b");

    private final Path folder = Files.createTempDirectory("foragewatch-compose");
    private final Path logs = Files.createDirectories(Path.of("target/logs/compose"));
    private final Map<String, Integer> ports = new HashMap<>();
    private final Deque<Process> processes = new ArrayDeque<>();
    private final ComposeFile file;
    private final RunningSystem client;

    /** Takes what an operator adds to the secrets in {@code .env}. */
    ComposedSystem(Map<String, String> settings) throws IOException {
        Map<String, String> variables = new HashMap<>(settings);
        Programs.run(CHECKOUT.resolve("deploy/container/new-secrets").toString())
                .lines()
                .map(line -> line.split("=", 2))
                .forEach(secret -> variables.put(secret[0], secret[1]));
        variables.put("FORAGEWATCH_PORT", String.valueOf(RunningSystem.freePort()));
        variables.put("FORAGEWATCH_KAFKA_PORT", String.valueOf(RunningSystem.freePort()));
        file = ComposeFile.read(variables);
        file.services().fieldNames().forEachRemaining(this::publish);

        Files.writeString(folder.resolve("token"), variables.get("FORAGEWATCH_TOKEN"));
        Files.writeString(
                folder.resolve("ports.json"),
                "{\"report\": %s, \"kafka\": %s}"
                        .formatted(variables.get("FORAGEWATCH_PORT"), variables.get("FORAGEWATCH_KAFKA_PORT")));
        client = new RunningSystem(folder);
    }

    /** The system as its host sees it, through the published ports alone. */
    RunningSystem client() {
        return client;
    }

    void up() throws IOException {
        if (ROOT) {
            Programs.run("chown", NOBODY, folder.toString());
        }
        startKafka();
        startPostgres();
        await(() -> Files.readString(logs.resolve("kafka.log")).contains("Kafka Server started"));
        for (String service : RunningSystem.SERVICES) {
            startService(service);
        }
        await(() -> client.api().get("/status").statusCode() == 200);
    }

    private void publish(String service) {
        for (String mapping : file.list(service, "ports")) {
            String[] parts = mapping.split(":");
            ports.put(service + ":" + parts[2], Integer.valueOf(parts[1]));
        }
    }

    /** As the image does, it takes {@code KAFKA_LOG_DIRS} for {@code log.dirs}, and so on. */
    private void startKafka() throws IOException {
        Map<String, String> variables = environment("kafka");
        variables.put("KAFKA_LOG_DIRS", folder.resolve("kafka").toString());
        List<String> lines = variables.entrySet().stream()
                .map(variable -> variable.getKey()
                                .replaceFirst("KAFKA_", "")
                                .toLowerCase(Locale.ROOT)
                                .replace('_', '.')
                        + "=" + variable.getValue())
                .toList();
        String settings =
                Files.write(folder.resolve("server.properties"), lines).toString();
        Programs.run(kafka("kafka.tools.StorageTool", "format", "-t", "5L6g3nShT-eMCtK--X86sw", "-c", settings));
        start(
                "kafka",
                kafka("-Dorg.slf4j.simpleLogger.log.kafka.server.KafkaRaftServer=info", "kafka.Kafka", settings));
    }

    private static ProcessBuilder kafka(String... arguments) {
        String launcher = CHECKOUT.resolve("launcher/target/foragewatch.jar").toString();
        var java = new ProcessBuilder(Programs.JAVA, "-Xmx512m", "-XX:TieredStopAtLevel=1", "-cp", launcher);
        java.command().addAll(List.of(arguments));
        return java;
    }

    /** As the image does, it makes the database and runs the scripts that are mounted for that. */
    private void startPostgres() throws IOException {
        Map<String, String> variables = environment("postgres");
        Path programs = RunningSystem.get().home().resolve("postgres/17");
        Programs.run("cp", "-R", programs.toString(), folder.resolve("postgres").toString());
        Files.writeString(folder.resolve("password"), variables.get("POSTGRES_PASSWORD"));
        Programs.run(postgres(List.of("initdb", "-U", "postgres", "-A", "scram-sha-256", "--pwfile=password", "-N")));
        ProcessBuilder server = postgres(file.list("postgres", "command"));
        server.command().addAll(List.of("-h", "127.0.0.1", "-p", port("postgres:5432"), "-k", ""));
        start("postgres", server);

        String database = variables.get("POSTGRES_DB");
        await(() -> Invocation.start(psql("postgres", "-c", "create database " + database))
                        .finish()
                        .status()
                == 0);
        file.list("postgres", "volumes").stream()
                .map(volume -> volume.split(":"))
                .filter(mount -> mount[1].startsWith("/docker-entrypoint-initdb.d/"))
                .forEach(mount -> Programs.run(psql(database, "-f", mount[0])));
    }

    private ProcessBuilder postgres(List<String> command) {
        var builder = new ProcessBuilder().directory(folder.toFile());
        if (ROOT) {
            builder.command().addAll(List.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups"));
        }
        builder.command().add(folder.resolve("postgres/bin/" + command.get(0)).toString());
        builder.command().addAll(command.subList(1, command.size()));
        builder.environment().putAll(Map.of("PGDATA", "data", "LC_ALL", "C.UTF-8"));
        return builder;
    }

    private ProcessBuilder psql(String database, String option, String value) {
        Map<String, String> variables = environment("postgres");
        String url = "postgresql://postgres@127.0.0.1:" + port("postgres:5432") + "/" + database;
        var psql = new ProcessBuilder(Programs.locate("psql"), "-X", option, value, url).directory(CHECKOUT.toFile());
        psql.environment().putAll(variables);
        psql.environment().put("PGPASSWORD", variables.get("POSTGRES_PASSWORD"));
        return psql;
    }

    private void startService(String service) throws IOException {
        String jar = file.list(service, "command").get(0).replace("/", "-service/target/quarkus-app/");
        var java = new ProcessBuilder(
                Programs.JAVA,
                "-Xmx1g",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + Files.createDirectory(folder.resolve(service)),
                "-jar",
                CHECKOUT.resolve(jar).toString());
        java.environment().clear();
        java.environment().putAll(environment(service));
        java.environment().put("QUARKUS_HTTP_PORT", port(service + ":8080"));
        start(service, java.directory(folder.toFile()));
    }

    private Map<String, String> environment(String service) {
        Map<String, String> variables = file.environment(service);
        variables.replaceAll((name, value) -> ADDRESS.matcher(value).replaceAll(address -> {
            String host = address.group(1).matches("|localhost") ? service : address.group(1);
            return file.services().has(host) ? "127.0.0.1:" + port(host + ":" + address.group(2)) : address.group();
        }));
        return variables;
    }

    private String port(String containerPort) {
        try {
            while (!ports.containsKey(containerPort)) {
                int free = RunningSystem.freePort();
                if (!ports.containsValue(free)) {
                    ports.put(containerPort, free);
                }
            }
            return ports.get(containerPort).toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void start(String service, ProcessBuilder command) throws IOException {
        processes.push(command.redirectErrorStream(true)
                .redirectOutput(logs.resolve(service + ".log").toFile())
                .start());
    }

    private void await(Callable<Boolean> ready) {
        eventually()
                .failFast(
                        "A process has ended; see " + logs,
                        () -> !processes.stream().allMatch(Process::isAlive))
                .ignoreExceptions()
                .until(ready);
    }

    @Override
    public void close() throws IOException {
        List<ProcessHandle> backends =
                processes.stream().flatMap(Process::children).toList();
        Stream.concat(processes.stream().map(Process::toHandle), backends.stream())
                .forEach(ProcessHandle::destroyForcibly);
        processes.forEach(process -> process.onExit().join());
        PathUtils.deleteDirectory(folder);
    }
}
