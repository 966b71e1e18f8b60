package org.foragewatch.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.system.Replies.column;
import static org.foragewatch.system.Replies.json;
import static org.foragewatch.system.Replies.problem;
import static org.foragewatch.system.RunningSystem.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foragewatch.system.LocalServer.Answer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** The services restarted as an operator would run them: private, limited, traced, and trusting an identity provider. */
@Slow
// Last, so that a system which is about to be discarded need not be restarted as it was.
@Order(Integer.MAX_VALUE)
class ProductionSettingsTest {

    private static final RunningSystem SYSTEM = RunningSystem.get();
    private static final List<String> ROLES = List.of("reader", "writer", "admin");
    private static final int WRITES_PER_SECOND = 20;

    private static IdentityProvider provider;
    private static LocalServer collector;

    private final RemoteDataset dataset = SYSTEM.newDataset("private");

    @BeforeAll
    static void restartHardened() throws Exception {
        provider = new IdentityProvider();
        collector = new LocalServer(call -> Answer.of(200));
        restart(String.join(
                "\n",
                "-Dforagewatch.public-reading=false",
                "-Dforagewatch.oidc.issuer=" + provider.issuer(),
                "-Dforagewatch.max-queued-analyses=2",
                "-Dforagewatch.max-writes-per-second=" + WRITES_PER_SECOND,
                "-Dquarkus.otel.sdk.disabled=false",
                "-Dquarkus.otel.bsp.schedule.delay=200ms",
                "-Dquarkus.otel.exporter.otlp.protocol=http/protobuf",
                "-Dquarkus.otel.exporter.otlp.endpoint=" + collector.url("")));
    }

    @AfterAll
    static void restartPlain() throws IOException {
        if (RunningSystem.isKept()) {
            restart("");
        }
        provider.close();
        collector.close();
    }

    private static void restart(String options) throws IOException {
        SYSTEM.setJavaOptions(options);
        SYSTEM.crash(RunningSystem.SERVICES.toArray(String[]::new));
        SYSTEM.awaitReady();
    }

    private static JsonNode create(String role, String dataset) {
        Map<String, String> body = new HashMap<>(Map.of("name", role + "-" + UUID.randomUUID(), "role", role));
        body.put("dataset", dataset);
        return json(
                patiently(() ->
                        SYSTEM.api().contentType("application/json").body(body).post("/tokens")),
                201);
    }

    private static Response patiently(Callable<Response> request) {
        return eventually().until(request, reply -> reply.statusCode() != 429);
    }

    private static RequestSpecification as(String token) {
        return token == null ? SYSTEM.anonymous() : SYSTEM.anonymous().header("Authorization", "Bearer " + token);
    }

    /** The least role for a route, written apart from the services' own rules: -1 for none, 0 to 2 as in ROLES. */
    private static int leastRole(String method, String path) {
        if (path.matches("/(status|kinds|glossary|sign-in|upload-options|openapi.json)")) {
            return -1;
        }
        boolean erases = method.equals("DELETE") && path.matches("/datasets/[^/]+");
        return erases || path.matches("/(tokens|admin).*|.*/(webhooks|deliveries).*")
                ? 2
                : method.equals("GET") ? 0 : 1;
    }

    @Test
    void everyRouteAdmitsExactlyTheRolesThatItShouldOnBothPorts() {
        // No such dataset exists, so what is let through changes nothing.
        Map<String, Integer> holders = new LinkedHashMap<>();
        Map<String, String> scopes = new HashMap<>();
        holders.put(null, -1);
        holders.put("fw_unknown", -1);
        for (String role : ROLES) {
            for (String scope : Arrays.asList(null, dataset.name(), "another")) {
                String token = create(role, scope).get("token").asText();
                holders.put(token, ROLES.indexOf(role));
                scopes.put(token, scope);
            }
        }
        JsonNode paths = json(RestAssured.get(SYSTEM.baseUrl() + "/q/openapi?format=json"), 200)
                .get("paths");
        assertThat(paths.size()).isGreaterThan(25);
        paths.properties()
                .forEach(route -> route.getValue().fieldNames().forEachRemaining(verb -> {
                    if (verb.matches("get|post|put|patch|delete")) {
                        String path = route.getKey()
                                .replace("/api/v1", "")
                                .replaceFirst("/datasets/\\{\\w+}", "/datasets/" + dataset.name())
                                .replaceAll("\\{\\w+}", "1");
                        holders.forEach((token, role) ->
                                walk(verb.toUpperCase(Locale.ROOT), path, token, role, scopes.get(token)));
                    }
                }));
    }

    private void walk(String method, String path, String token, int role, String scope) {
        int least = leastRole(method, path);
        boolean inScope = scope == null || path.startsWith("/datasets/" + scope) || path.matches("/datasets|/caller");
        int refusal = least < 0 ? 0 : role < 0 ? 401 : role >= least && inScope ? 0 : 403;
        // An admitted stream never ends and an admitted rebuild is slow; other tests cover both.
        if (refusal == 0 && path.matches(".*/(events|rebuild|dead-letters.*)")) {
            return;
        }
        for (String service : List.of("report", "ingest")) {
            int status = patiently(() -> as(token)
                            .baseUri("http://127.0.0.1:" + SYSTEM.port(service))
                            .request(method, path))
                    .statusCode();
            assertThat(status == 401 || status == 403 ? status : 0)
                    .as("%s %s on %s as role %d of %s", method, path, service, role, scope)
                    .isEqualTo(refusal);
            assertThat(status).as("%s %s on %s", method, path, service).isLessThan(500);
        }
    }

    @Test
    void aNamedTokenIsLoggedByNameStoredHashedAndUselessOnceRevoked() throws SQLException, IOException {
        JsonNode made = create("writer", dataset.name());
        String token = made.get("token").asText();
        json(
                as(token)
                        .body(Ecosystem.SERIES_HEADER + "cod,2000,biomass,5,t")
                        .post("/datasets/" + dataset.name() + "/uploads"),
                201);

        assertThat(dataset.get("/revisions").at("/items/0/actor")).isEqualTo(made.get("name"));
        assertThat(column(json(as(token).get("/datasets"), 200), "dataset")).containsExactly(dataset.name());
        assertThat(new Backstage(SYSTEM).query("ingest", "select access_token::text from access_token"))
                .noneMatch(row -> row.contains(token));
        json(SYSTEM.api().delete("/tokens/" + made.get("name").asText()), 200);
        problem(as(token).get("/datasets/" + dataset.name()), 401);
        try (Stream<Path> logs = Files.list(SYSTEM.home().resolve("logs"))) {
            assertThat(logs).allSatisfy(log -> assertThat(log).content().doesNotContain(token, SYSTEM.token()));
        }
    }

    @Test
    void aReaderGetsEverythingThatReportFetchesFromIngestOnTheirBehalf() {
        dataset.awaitFindings(dataset.upload(Ecosystem.SERIES_HEADER + "cod,2000,biomass,5,t"));
        String token = create("reader", dataset.name()).get("token").asText();

        for (String route : List.of("/findings", "/changes", "/analyses", "/files", "/export")) {
            assertThat(as(token).get("/datasets/" + dataset.name() + route).statusCode())
                    .as(route)
                    .isEqualTo(200);
        }
    }

    @Test
    void aCookieServesForReadingOnly() {
        dataset.upload(Ecosystem.SERIES_HEADER + "cod,2000,biomass,5,t");
        Supplier<RequestSpecification> browser = () -> SYSTEM.anonymous().cookie("foragewatch_token", SYSTEM.token());

        assertThat(json(browser.get().get("/datasets/" + dataset.name()), 200)
                        .get("revision")
                        .asInt())
                .isEqualTo(1);
        problem(browser.get().post("/datasets/" + dataset.name() + "/revisions/1/retraction"), 401);
    }

    @Test
    void theProvidersTokensCountOnlyIfFreshUnalteredAndMeantForUs() throws Exception {
        String role = "foragewatch-writer:" + dataset.name();
        String good = provider.token("foragewatch", Duration.ofMinutes(10), role);
        String admin = provider.token("foragewatch", Duration.ofMinutes(10), "foragewatch-admin");
        json(
                as(good).body(Ecosystem.SERIES_HEADER + "cod,2000,biomass,5,t")
                        .post("/datasets/" + dataset.name() + "/uploads"),
                201);

        assertThat(dataset.get("/revisions").at("/items/0/actor").asText()).isEqualTo("oidc:pipeline#42");
        problem(as(good).get("/datasets/demo"), 403);
        problem(as(provider.token("other", Duration.ofMinutes(10), role)).get("/caller"), 401);
        problem(as(provider.token("foragewatch", Duration.ofMinutes(-10), role)).get("/caller"), 401);
        problem(
                as(admin.substring(0, admin.lastIndexOf('.')) + good.substring(good.lastIndexOf('.')))
                        .get("/caller"),
                401);
    }

    @Test
    void aFullQueueAnswers429UntilThereIsRoom() {
        dataset.upload(new Ecosystem(dataset, 3).files());
        List<String> queued = IntStream.range(0, 2)
                .mapToObj(seed -> dataset.startAnalysis("power", 1, "{\"iterations\": 100000, \"seed\": " + seed + "}"))
                .toList();
        Response refused = dataset.requestAnalysis("{\"kind\": \"links\"}");
        queued.forEach(path -> json(dataset.request().delete(path), 200));

        assertThat(problem(refused, 429).get("detail").asText()).contains("FORAGEWATCH_MAX_QUEUED_ANALYSES");
        assertThat(refused.header("Retry-After")).isNotBlank();
        // Three more, so that finished ones must have left the queue too.
        IntStream.range(0, 3)
                .forEach(i -> json(patiently(() -> dataset.requestAnalysis("{\"kind\": \"links\"}")), 202));
    }

    @Test
    void writesPastTheRateAnswer429() {
        String token = create("writer", null).get("token").asText();
        var http = HttpClient.newHttpClient();
        var write = HttpRequest.newBuilder(URI.create(SYSTEM.baseUrl() + "/api/v1/nothing"))
                .version(HttpClient.Version.HTTP_1_1)
                .header("Authorization", "Bearer " + token)
                .DELETE()
                .build();

        var refused = eventually()
                .until(
                        () -> IntStream.range(0, 5 * WRITES_PER_SECOND)
                                .mapToObj(i -> http.sendAsync(write, HttpResponse.BodyHandlers.ofString()))
                                .toList()
                                .stream()
                                .map(CompletableFuture::join)
                                .filter(reply -> reply.statusCode() == 429)
                                .toList(),
                        replies -> !replies.isEmpty());
        assertThat(refused)
                .allSatisfy(reply ->
                        assertThat(reply.headers().firstValue("Retry-After")).isPresent());
    }

    @Test
    void oneTraceRunsFromAnUploadThroughAllFiveServices() {
        dataset.awaitFindings(dataset.upload(new Ecosystem(dataset, 3).files()));
        Set<String> traces = new Backstage(SYSTEM)
                .records("foragewatch.public.findings", dataset).stream()
                        .map(record -> new String(
                                        record.headers()
                                                .lastHeader("traceparent")
                                                .value(),
                                        UTF_8)
                                .split("-")[1])
                        .collect(Collectors.toSet());

        assertThat(traces).hasSize(1);
        // Protobuf holds the trace's id and the service's name as plain bytes.
        String id = new String(HexFormat.of().parseHex(traces.iterator().next()), StandardCharsets.ISO_8859_1);
        eventually()
                .untilAsserted(() -> assertThat(RunningSystem.SERVICES)
                        .allMatch(service -> collector.calls("/v1/traces").stream()
                                .map(call -> new String(call.body(), StandardCharsets.ISO_8859_1))
                                .anyMatch(batch -> batch.contains(id)
                                        && Pattern.compile("(?s)service\\.name.{4}" + service)
                                                .matcher(batch)
                                                .find())));
    }
}
