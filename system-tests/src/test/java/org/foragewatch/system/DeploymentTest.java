package org.foragewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.system.Replies.json;
import static org.foragewatch.system.Replies.problem;
import static org.foragewatch.system.RunningSystem.CHECKOUT;
import static org.foragewatch.system.RunningSystem.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The system as Compose configures it, with nginx in front and a generated client. */
@Slow
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DeploymentTest {
    private static final int MAX_UPLOAD_BYTES = 3_000_000;
    private static final int PAST_NGINX_DEFAULT_SECONDS = 62;
    private static final String ONE_VALUE = Ecosystem.SERIES_HEADER + "cod,2000,biomass,5,t";

    private static IdentityProvider provider;
    private static ComposedSystem compose;
    private static RunningSystem system;
    private static Nginx nginx;
    private static Invocation longWait;

    @TempDir
    private Path folder;

    @BeforeAll
    static void up(@TempDir Path nginxFolder) throws IOException, GeneralSecurityException {
        provider = new IdentityProvider();
        compose = new ComposedSystem(Map.of(
                "FORAGEWATCH_OIDC_ISSUER",
                provider.issuer(),
                "FORAGEWATCH_MAX_UPLOAD_BYTES",
                String.valueOf(MAX_UPLOAD_BYTES)));
        system = compose.client();
        nginx = new Nginx(system, nginxFolder);
        compose.up();

        // It waits while the other tests run.
        system.dataset("quiet").upload(ONE_VALUE);
        longWait = nginx.curl(nginx.documented() + "/api/v1/datasets/quiet/findings/links?min_revision=2&wait="
                + PAST_NGINX_DEFAULT_SECONDS);
    }

    @AfterAll
    static void down() throws Exception {
        for (AutoCloseable started : new AutoCloseable[] {nginx, compose, provider}) {
            if (started != null) {
                started.close();
            }
        }
    }

    @Test
    void theReadmesExampleRuns() throws IOException {
        List<String> example = Documents.example(CHECKOUT).stream()
                .map(line -> line.replace("./foragewatch up", "./foragewatch demo"))
                .filter(line -> !line.startsWith("./foragewatch down"))
                .toList();
        ProcessBuilder shell = system.command().directory(CHECKOUT.toFile());
        shell.environment().putAll(Map.of("FORAGEWATCH_URL", system.baseUrl(), "FORAGEWATCH_TOKEN", system.token()));

        example.forEach(line -> Programs.run(shell.command("bash", "-ec", line)));

        RemoteDataset demo = system.dataset("demo");
        assertThat(demo.get("").get("revision").asInt()).isGreaterThan(1);
        assertThat(Drill.findings(demo))
                .extracting(finding -> finding.get("status").asText())
                .contains("done")
                .doesNotContain("failed");
    }

    @Test
    void readingNeedsATokenAndTheProvidersCounts() throws GeneralSecurityException {
        String token = provider.token("foragewatch", Duration.ofMinutes(10), "foragewatch-reader");

        problem(system.anonymous().get("/datasets/quiet"), 401);
        json(system.anonymous().header("Authorization", "Bearer " + token).get("/datasets/quiet"), 200);
    }

    @Test
    void anUpdateSentToKafkasPublishedPortBecomesARevision() {
        RemoteDataset dataset = system.newDataset("upstream");

        new Upstream(dataset).send(Upstream.UPDATE, "1", """
                {"dataset": "%s", "files": [{"name": "a.csv", "text": "%s"}]}""".formatted(dataset.name(), ONE_VALUE.replace("\n", "\\n")));

        eventually().until(() -> dataset.request().get("/series").statusCode() == 200);
        assertThat(dataset.values("stock=cod")).containsExactly("2000=5.0");
    }

    static List<String> proxies() {
        return List.of(nginx.documented(), nginx.defaults());
    }

    /** The dataset has no upload, so its stream stays far too short to fill a buffer. */
    @ParameterizedTest
    @MethodSource("proxies")
    void liveEventsAreNotHeldBackByNginx(String proxy) {
        RemoteDataset dataset = system.newDataset("live");
        Invocation stream = nginx.curl(proxy + "/api/v1/datasets/" + dataset.name() + "/events");
        eventually().until(() -> stream.out().contains("live"));

        dataset.upload(ONE_VALUE);

        eventually().until(() -> stream.out().contains("event:revision"));
    }

    @Test
    void onlyTheOperatorsLimitCutsAnUploadThroughNginx() throws IOException {
        String uploads = "/api/v1/datasets/large/uploads";
        String large = "file=@" + Files.writeString(folder.resolve("large.csv"), series(2_000_000));
        String tooLarge = "file=@" + Files.writeString(folder.resolve("larger.csv"), series(MAX_UPLOAD_BYTES));

        assertThat(nginx.curl(nginx.defaults() + uploads, "-F", large).finish().out())
                .endsWith("413");
        assertThat(nginx.curl(nginx.documented() + uploads, "-F", large)
                        .finish()
                        .out())
                .endsWith("201");
        assertThat(nginx.curl(nginx.documented() + uploads, "-F", tooLarge)
                        .finish()
                        .out())
                .contains("3,000,000 bytes")
                .endsWith("413");
    }

    @Test
    void aGeneratedPythonClientReadsFindingsWithAToken() throws IOException {
        var client = PythonClient.generate(system, folder);
        RemoteDataset dataset = system.newDataset("python");
        dataset.awaitFindings(dataset.upload(new Ecosystem(dataset, 2).files()));

        String example = Documents.block(CHECKOUT.resolve("docs/deployment.md"), "get_finding")
                .replace("https://foragewatch.example.org", system.baseUrl())
                .replace("demo", dataset.name());

        assertThat(client.run(example)).contains("cod-0", "cod-1");
        client.run(Files.readString(Path.of("src/test/resources/every_read.py")), dataset.name());
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void aWaitOfOverAMinutePassesNginx() {
        assertThat(longWait.finish().out()).contains("pending").endsWith("202");
    }

    /** A table of at least so many bytes, in few rows. */
    private static String series(int bytes) {
        String padding = " ".repeat(1000);
        return IntStream.range(0, bytes / padding.length())
                .mapToObj(i -> "stock-%d,%d,biomass,5,t%s\n".formatted(i / 100, 1900 + i % 100, padding))
                .collect(Collectors.joining("", Ecosystem.SERIES_HEADER, ""));
    }
}
