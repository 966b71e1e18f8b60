package org.foragewatch.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.ingest.Client.THIRD_YEAR;
import static org.foragewatch.ingest.Client.TWO_YEARS;
import static org.foragewatch.ingest.Client.blamed;
import static org.foragewatch.ingest.Client.json;
import static org.foragewatch.ingest.Client.problem;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import java.util.UUID;
import org.foragewatch.events.Envelope;
import org.foragewatch.events.Event;
import org.foragewatch.events.Event.AnalysisCancelled;
import org.foragewatch.events.Event.AnalysisRequested;
import org.foragewatch.events.Event.FindingPublished;
import org.foragewatch.events.Topic;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.testing.RealServers;
import org.foragewatch.testing.Schema;
import org.foragewatch.testing.Topics;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class ReanalysisTest {
    private static final String LAGGED = "{\"kind\": \"production\", \"settings\": {\"lag\": 1}}";

    private final Client client = Client.operatorOfANewDataset();

    Topics topics;
    Schema schema;

    @BeforeEach
    void upload() {
        json(client.upload(TWO_YEARS), 201);
    }

    @Test
    void anAcceptedRequestGetsATicketAndIsPublishedToLinkingAndToReport() {
        Response reply = request(LAGGED);

        assertThat(json(client.api().basePath("").get(reply.header("Location")), 200))
                .isEqualTo(json(reply, 202));
        assertThat(published(AnalysisRequested.class)).singleElement().satisfies(event -> {
            assertThat(event.analysisId()).isEqualTo(idOf(reply));
            assertThat(event.kind()).isEqualTo("production");
            assertThat(event.settings()).isEqualTo(Json.object().put("lag", 1));
        });
        assertThat(topics.events(Topic.FINDINGS, client.dataset(), AnalysisRequested.class))
                .isEqualTo(published(AnalysisRequested.class));
    }

    @Test
    void aRequestIsForTheNewestRevisionUnlessItNamesAnother() {
        client.append(THIRD_YEAR);

        request(LAGGED);
        request("{\"kind\": \"production\", \"revision\": 1}");

        assertThat(published(AnalysisRequested.class))
                .map(AnalysisRequested::revision)
                .containsExactly(2L, 1L);
    }

    @Test
    void theSameIdempotencyKeyGivesTheSameTicketEvenAfterAnUpload() {
        JsonNode first = json(request(LAGGED, "monday"), 202);
        client.append(THIRD_YEAR);

        assertThat(json(request(LAGGED, "monday"), 202)).isEqualTo(first);
        assertThat(published(AnalysisRequested.class)).hasSize(1);
    }

    @Test
    void anotherIdempotencyKeyGivesAnotherTicket() {
        assertThat(idOf(request(LAGGED, "monday"))).isNotEqualTo(idOf(request(LAGGED, "tuesday")));
    }

    @Test
    void anIdempotencyKeyCannotBeUsedForAnotherRequest() {
        request(LAGGED, "monday");

        assertThat(blamed(request(LAGGED.replace('1', '2'), "monday"))).containsExactly("Idempotency-Key");
        assertThat(published(AnalysisRequested.class)).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kind         | {"kind": "astrology"}
            revision     | {"kind": "production", "revision": 2}
            setings      | {"kind": "production", "setings": {}}
            lag          | {"kind": "production", "settings": {"lag": 6}}
            callback_url | {"kind": "production", "callback_url": "not a URL"}
            """)
    void aFaultyRequestIsRefusedByFieldAndPublishesNothing(String field, String body) {
        assertThat(blamed(request(body))).containsExactly(field);
        assertThat(published(AnalysisRequested.class)).isEmpty();
    }

    @Test
    void tooMuchWorkIsRefusedInARequestAndInStoredSettings() {
        String heavy = "{\"years\": 20000, \"steps_per_day\": 1000}";

        Response requested = request("{\"kind\": \"community\", \"settings\": " + heavy + "}");
        Response stored = client.putSettings("{\"community\": " + heavy + "}");

        assertThat(List.of(requested, stored)).allSatisfy(reply -> {
            assertThat(reply.asString()).contains("FORAGEWATCH_MAX_WORK_SECONDS");
            assertThat(blamed(reply)).containsExactly("years");
        });
        assertThat(published(Event.class)).as("the first upload alone").hasSize(1);
    }

    @Test
    void aFullQueueRefusesRequestsUntilOneIsCancelled() {
        UUID first = fillQueue();

        json(client.request().delete("/analyses/" + first), 200);

        json(request(LAGGED), 202);
        assertThat(published(AnalysisCancelled.class)).containsExactly(new AnalysisCancelled(client.dataset(), first));
    }

    @Test
    void aFullQueueRefusesRequestsUntilOneHasEnded() {
        UUID first = fillQueue();

        topics.deliver(
                Topic.PUBLIC_FINDINGS,
                Envelope.first(
                        new FindingPublished(client.dataset(), "production", 1, first, "done", "", null, false, "")));

        json(request(LAGGED), 202);
    }

    @Test
    void aTicketIsNotFoundUnderAnotherDataset() {
        UUID id = idOf(request(LAGGED));
        Client other = Client.operatorOfANewDataset();
        other.upload(TWO_YEARS);

        problem(other.request().delete("/analyses/" + id), 404);
    }

    /** Gives the first of the requests that fill it. */
    private UUID fillQueue() {
        UUID first = idOf(request(LAGGED));
        json(request(LAGGED), 202);
        assertThat(problem(request(LAGGED), 429).get("detail").asText()).contains("FORAGEWATCH_MAX_QUEUED_ANALYSES");
        return first;
    }

    private Response request(String body) {
        return client.request().contentType("application/json").body(body).post("/analyses");
    }

    private Response request(String body, String key) {
        return client.request()
                .header("Idempotency-Key", key)
                .contentType("application/json")
                .body(body)
                .post("/analyses");
    }

    private static UUID idOf(Response reply) {
        return UUID.fromString(json(reply, 202).get("id").asText());
    }

    private <E extends Event> List<E> published(Class<E> type) {
        schema.awaitEmptyOutbox();
        return topics.events(Topic.REVISIONS, client.dataset(), type);
    }
}
