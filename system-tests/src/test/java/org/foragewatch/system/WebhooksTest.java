package org.foragewatch.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.system.Replies.column;
import static org.foragewatch.system.Replies.json;
import static org.foragewatch.system.Replies.parse;
import static org.foragewatch.system.Replies.problem;
import static org.foragewatch.system.RunningSystem.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.foragewatch.system.LocalServer.Answer;
import org.foragewatch.system.LocalServer.Call;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The system's allow-list holds 127.0.0.1 alone, and every URL here is a server that the test starts. */
class WebhooksTest {

    private final RunningSystem system = RunningSystem.get();
    private final RemoteDataset dataset = system.newDataset("hooks");
    private final Ecosystem ecosystem = new Ecosystem(dataset, 3);

    @BeforeEach
    void upload() {
        dataset.awaitFindings(dataset.upload(ecosystem.files()));
    }

    private JsonNode subscribe(String url, String events) {
        return json(
                dataset.request()
                        .body(Map.of("url", url, "events", events))
                        .contentType("application/json")
                        .post("/webhooks"),
                201);
    }

    private static void assertSigned(Call call, String secret) throws GeneralSecurityException {
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(Base64.getDecoder().decode(secret.replace("whsec_", "")), "HmacSHA256"));
        String signed = call.headers().getFirst("webhook-id") + "."
                + call.headers().getFirst("webhook-timestamp") + "." + call.text();
        assertThat(call.headers().getFirst("webhook-signature"))
                .isEqualTo("v1," + Base64.getEncoder().encodeToString(mac.doFinal(signed.getBytes(UTF_8))));
    }

    @Test
    void aSubscriptionGetsEveryFindingSignedOrOnlyChangedVerdicts() throws Exception {
        try (var server = new LocalServer(call -> Answer.of(204))) {
            String secret =
                    subscribe(server.url("/all"), "findings").get("secret").asText();
            subscribe(server.url("/verdicts"), "verdicts");
            int kinds = dataset.awaitFindings(dataset.upload("stock,name\nsprat,Sprat\n"))
                    .size();
            eventually().until(() -> server.calls("/all").size() == kinds);

            assertSigned(server.calls("/all").get(0), secret);
            assertThat(column(dataset.get("/deliveries"), "url")).containsOnly(server.url("/all"));
            assertThat(dataset.get("/webhooks").toString()).doesNotContain(secret);

            dataset.awaitFindings(dataset.upload(ecosystem.mirroredPrey()));
            eventually()
                    .until(() -> server.calls("/verdicts").stream()
                            .anyMatch(call -> call.text().contains("\"kind\":\"robustness\"")));
            assertThat(server.calls("/verdicts"))
                    .allMatch(call ->
                            parse(call.text()).at("/data/verdict_changed").asBoolean());
        }
    }

    @Test
    void aReceiverThatIsGoneOrAsksForAPauseIsLeftAlone() throws IOException {
        try (var server = new LocalServer(call ->
                call.path().equals("/gone") ? Answer.of(410) : new Answer(429, Map.of("Retry-After", "3600"), ""))) {
            subscribe(server.url("/gone"), "findings");
            subscribe(server.url("/busy"), "findings");
            dataset.awaitFindings(dataset.upload("stock,name\nsprat,Sprat\n"));
            JsonNode putOff = eventually()
                    .until(
                            () -> dataset.get("/deliveries")
                                    .valueStream()
                                    .filter(delivery -> delivery.at("/attempts/0/result")
                                            .asText()
                                            .equals("HTTP 429"))
                                    .findFirst(),
                            Optional::isPresent)
                    .orElseThrow();

            assertThat(Instant.parse(putOff.get("next_attempt_at").asText()))
                    .isAfterOrEqualTo(
                            Instant.parse(putOff.at("/attempts/0/at").asText()).plusSeconds(3600));
            eventually().until(() -> column(dataset.get("/webhooks"), "url").equals(List.of(server.url("/busy"))));
            assertThat(server.calls("/gone")).hasSize(1);
            assertThat(server.calls("/busy")).hasSize(1);
        }
    }

    @Test
    @Slow
    void aCallbackIsRetriedAcrossARestartAndFollowsNoRedirect() throws Exception {
        AtomicBoolean willing = new AtomicBoolean();
        try (var server = new LocalServer(
                call -> willing.get() ? Answer.of(200) : new Answer(307, Map.of("Location", "/elsewhere"), ""))) {
            JsonNode ticket = json(
                    dataset.requestAnalysis("{\"kind\": \"links\", \"callback_url\": \"" + server.url("/done") + "\"}"),
                    202);
            eventually()
                    .until(() -> dataset.get("/deliveries").at("/0/attempts").size() > 0);
            system.crash("report");
            willing.set(true);
            system.awaitReady();
            JsonNode logged = eventually()
                    .until(
                            () -> dataset.get("/deliveries").get(0),
                            delivery -> delivery.get("status").asText().equals("delivered"));

            assertThat(column(logged.get("attempts"), "result"))
                    .startsWith("HTTP 307")
                    .endsWith("HTTP 200");
            assertThat(server.calls("/elsewhere")).isEmpty();
            assertThat(server.calls("/done"))
                    .extracting(call -> call.headers().getFirst("webhook-id"))
                    .containsOnly("msg_" + logged.get("id").asText());
            Call last = server.calls("/done").get(server.calls("/done").size() - 1);
            assertSigned(last, ticket.get("callback_secret").asText());
            assertThat(parse(last.text()).at("/data/analysis_id")).isEqualTo(ticket.get("id"));
        }
    }

    @Test
    void aHostThatIsNotListedIsRefusedAndNeverCalled() throws IOException {
        try (var server = new LocalServer(call -> Answer.of(200))) {
            String unlisted = server.url("/hook").replace("127.0.0.1", "localhost");

            assertThat(problem(
                                    dataset.requestAnalysis(
                                            "{\"kind\": \"links\", \"callback_url\": \"" + unlisted + "\"}"),
                                    422)
                            .at("/errors/0/column")
                            .asText())
                    .isEqualTo("callback_url");
            assertThat(problem(
                                    dataset.request()
                                            .body("{\"url\": \"" + unlisted + "\"}")
                                            .post("/webhooks"),
                                    422)
                            .get("detail")
                            .asText())
                    .contains("FORAGEWATCH_WEBHOOK_HOSTS");
            assertThat(server.calls("/hook")).isEmpty();
        }
    }
}
