package org.foragewatch.system;

import static org.foragewatch.system.Replies.json;
import static org.foragewatch.system.Replies.parse;

import io.restassured.RestAssured;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.jspecify.annotations.Nullable;

/**
 * The one system that all tests share, started on first use by {@code ./foragewatch up} in a temporary home and stopped
 * when the JVM exits. Its logs are then in {@code target/logs}. While you work on a test, set {@code
 * FORAGEWATCH_TEST_HOME}: the system in that home is reused, and left running.
 */
public final class RunningSystem {
    public static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
    static final List<String> SERVICES = List.of("ingest", "linking", "fitting", "simulation", "report");
    static final int MAX_UPLOAD_BYTES = 30_000_000;
    static final int MAX_SERIES_ROWS = 400_000;

    /** Only a bound on a hang: no test depends on how fast the machine is. */
    static final Duration PATIENCE = Duration.ofMinutes(3);

    private static final @Nullable String KEPT_HOME = System.getenv("FORAGEWATCH_TEST_HOME");

    private static @Nullable RunningSystem shared;
    private static @Nullable Throwable failedStart;

    private final Path home;
    private final int port;

    /** Where this system looks for every agency, so that no test can call a real one. */
    private final int agencyPort;

    RunningSystem(Path home) throws IOException {
        this.home = home;
        this.port = Files.exists(home.resolve("ports.json")) ? port("report") : freePort();
        Path kept = home.resolve("agency-port");
        this.agencyPort = Files.exists(kept) ? Integer.parseInt(Files.readString(kept)) : freePort();
        if (isKept()) {
            Files.writeString(kept, String.valueOf(agencyPort));
        }
    }

    public static synchronized RunningSystem get() {
        if (shared == null && failedStart == null) {
            try {
                shared = start();
            } catch (IOException | RuntimeException | AssertionError e) {
                failedStart = e;
            }
        }
        if (shared == null) {
            throw new IllegalStateException("The system did not start", failedStart);
        }
        return shared;
    }

    private static RunningSystem start() throws IOException {
        var system = new RunningSystem(
                isKept() ? Files.createDirectories(Path.of(KEPT_HOME)) : Files.createTempDirectory("foragewatch"));
        if (!isKept()) {
            Runtime.getRuntime().addShutdownHook(new Thread(system::discard));
        }
        system.setJavaOptions("");
        system.run("up").succeeded();
        return system;
    }

    /** Whether the shared system outlives this run. */
    static boolean isKept() {
        return KEPT_HOME != null;
    }

    private void discard() {
        run("down");
        try {
            Path logs = Files.createDirectories(Path.of("target/logs"));
            PathUtils.copyDirectory(home.resolve("logs"), logs, StandardCopyOption.REPLACE_EXISTING);
            PathUtils.deleteDirectory(home);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The front door, such as {@code http://127.0.0.1:41234}. */
    public String baseUrl() {
        return "http://127.0.0.1:" + port;
    }

    public String token() {
        return read("token");
    }

    /** A request to a path under {@code /api/v1}, with the token. */
    public RequestSpecification api() {
        return anonymous().header("Authorization", "Bearer " + token());
    }

    public RequestSpecification anonymous() {
        return RestAssured.given().baseUri(baseUrl()).basePath("/api/v1");
    }

    /** Every kind that the system offers. */
    public List<String> kinds() {
        return Replies.column(json(api().get("/kinds"), 200), "kind");
    }

    /** A dataset that does not exist yet, whose name starts with the given word. */
    public RemoteDataset newDataset(String word) {
        return dataset(word + "-" + UUID.randomUUID().toString().substring(0, 8));
    }

    public RemoteDataset dataset(String name) {
        return new RemoteDataset(this, name);
    }

    /** Runs {@code ./foragewatch} to its end. */
    public Invocation run(String... arguments) {
        return Invocation.start(command(arguments)).finish();
    }

    /** {@code ./foragewatch} for this home, from outside the checkout. */
    ProcessBuilder command(String... arguments) {
        var builder = new ProcessBuilder(CHECKOUT.resolve("foragewatch").toString()).directory(home.toFile());
        builder.command().addAll(List.of(arguments));
        builder.environment().keySet().removeIf(name -> name.startsWith("FORAGEWATCH_"));
        builder.environment()
                .putAll(Map.of(
                        "FORAGEWATCH_HOME",
                        home.toString(),
                        "FORAGEWATCH_PORT",
                        String.valueOf(port),
                        "FORAGEWATCH_NO_BUILD",
                        "1",
                        "FORAGEWATCH_AGENCY_URL",
                        agencyUrl(),
                        "FORAGEWATCH_AGENCY_PAUSE",
                        "PT0.01S",
                        "FORAGEWATCH_WEBHOOK_HOSTS",
                        "127.0.0.1:*",
                        "FORAGEWATCH_JAVA_OPTIONS",
                        "@java-options",
                        "FORAGEWATCH_MAX_UPLOAD_BYTES",
                        String.valueOf(MAX_UPLOAD_BYTES),
                        "FORAGEWATCH_MAX_SERIES_ROWS",
                        String.valueOf(MAX_SERIES_ROWS)));
        return builder;
    }

    /** Options for each service that starts from now on. */
    void setJavaOptions(String options) throws IOException {
        Files.writeString(home.resolve("java-options"), options);
    }

    int agencyPort() {
        return agencyPort;
    }

    String agencyUrl() {
        return "http://127.0.0.1:" + agencyPort;
    }

    Path home() {
        return home;
    }

    int port(String process) {
        return parse(read("ports.json")).get(process).asInt();
    }

    long pid(String process) {
        return Long.parseLong(read("run/" + process + ".pid"));
    }

    static void signal(String signal, long pid) {
        Invocation.start(new ProcessBuilder("sh", "-c", "kill -" + signal + " " + pid))
                .finish()
                .succeeded();
    }

    /** Kills processes with no chance to tidy up, and waits until the supervisor has started others. */
    void crash(String... processes) {
        Map<String, Long> victims = Stream.of(processes).collect(Collectors.toMap(name -> name, this::pid));
        victims.values().forEach(pid -> signal("KILL", pid));
        victims.forEach((name, pid) -> eventually().until(() -> pid(name) != pid));
    }

    void awaitReady() {
        eventually().ignoreExceptions().until(() -> api().get("/status").statusCode() == 200);
    }

    /** Waits until no dataset has a finding left to compute. */
    public void awaitIdle() {
        json(api().get("/datasets"), 200)
                .forEach(each -> dataset(each.get("dataset").asText())
                        .awaitFindings(each.get("revision").asLong()));
    }

    /** The sum of a service's Prometheus samples that hold every one of the given fragments. */
    double metric(String service, String... fragments) {
        return RestAssured.get("http://127.0.0.1:" + port(service) + "/q/metrics")
                .asString()
                .lines()
                .filter(line -> !line.startsWith("#") && Stream.of(fragments).allMatch(line::contains))
                // A sample may end in an exemplar, which has numbers of its own.
                .map(line -> line.split(" # ")[0])
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }

    String read(String file) {
        try {
            return Files.readString(home.resolve(file)).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Looks often at first, and then seldom, so that a long wait leaves the processors to what it waits for. */
    public static ConditionFactory eventually() {
        return Awaitility.await()
                .atMost(PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInterval((count, previous) -> Duration.ofMillis(Math.min(500, 40L * count)));
    }

    static int freePort() throws IOException {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
