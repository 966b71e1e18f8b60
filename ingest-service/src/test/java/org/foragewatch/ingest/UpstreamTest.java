package org.foragewatch.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.ingest.Client.HEADER;
import static org.foragewatch.ingest.Client.THIRD_YEAR;
import static org.foragewatch.ingest.Client.TWO_YEARS;
import static org.foragewatch.ingest.Client.column;
import static org.foragewatch.ingest.Client.problem;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.foragewatch.events.Event;
import org.foragewatch.events.Event.AnalysisRequested;
import org.foragewatch.events.Event.RequestAccepted;
import org.foragewatch.events.Event.RequestRejected;
import org.foragewatch.events.Topic;
import org.foragewatch.events.Wire;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.testing.RealServers;
import org.foragewatch.testing.Schema;
import org.foragewatch.testing.Topics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class UpstreamTest {
    private static final String UPDATES = "foragewatch.public.updates";
    private static final String REQUESTS = "foragewatch.public.requests";
    private static final String UPDATE = "org.foragewatch.assessment-updated.v1";
    private static final String REANALYSIS = "org.foragewatch.reanalysis-wanted.v1";

    private final Client client = Client.operatorOfANewDataset();
    private final String source = "/agency/" + client.dataset();

    Topics topics;
    Schema schema;

    @Test
    void anUpdateMakesARevisionInItsSourcesNameAndIsAnswered() {
        send(UPDATES, UPDATE, "spring", update(TWO_YEARS));

        assertThat(client.values()).containsExactly("2000=10.0", "2001=11.0");
        assertThat(column(client.get("/revisions").get("items"), "actor")).containsExactly("kafka:" + source);
        assertThat(replies())
                .containsExactly(
                        new RequestAccepted(client.dataset(), "spring", source, 1, true, List.of(), null, null));
    }

    @Test
    void anUpdateDeliveredAgainNeitherUndoesALaterUploadNorIsAnsweredAgain() {
        send(UPDATES, UPDATE, "spring", update(TWO_YEARS));
        client.upload(THIRD_YEAR);

        send(UPDATES, UPDATE, "spring", update(TWO_YEARS));

        assertThat(client.values()).containsExactly("2002=12.0");
        assertThat(replies()).hasSize(1);
    }

    @Test
    void aStructuredCloudEventWithOptionsAndAFileInBase64IsAnUpdateToo() {
        client.upload(TWO_YEARS);
        var file =
                Map.of("name", "series.csv", "base64", Base64.getEncoder().encodeToString(THIRD_YEAR.getBytes(UTF_8)));
        var data = Map.of("dataset", client.dataset(), "files", List.of(file), "options", Map.of("mode", "append"));

        send(
                UPDATES,
                Map.of(),
                Json.write(Map.of("specversion", "1.0", "id", "1", "source", source, "type", UPDATE, "data", data)));

        assertThat(client.values()).containsExactly("2000=10.0", "2001=11.0", "2002=12.0");
    }

    @Test
    void aBadFileIsRejectedWithTheErrorsThatAnUploadWouldGetAndIsNoDeadLetter() {
        String bad = HEADER + "cod,2000,biomass,many,t\n";

        send(UPDATES, UPDATE, "spring", update(bad));

        JsonNode overHttp = problem(client.upload(bad), 422);
        assertThat(replies()).singleElement().isInstanceOfSatisfying(RequestRejected.class, reply -> {
            assertThat(reply.status()).isEqualTo(422);
            assertThat(Json.write(reply.errors()))
                    .isEqualTo(overHttp.get("errors").toString());
        });
        problem(client.request().get(), 404);
        assertThat(topics.records(Topics.DEAD_LETTERS, client.dataset())).isEmpty();
    }

    @Test
    void anEventOfAnotherTypeIsRejected() {
        send(UPDATES, REANALYSIS, "astray", update(TWO_YEARS));

        schema.awaitEmptyOutbox();
        assertThat(topics.events(Topic.PUBLIC_REPLIES, "", RequestRejected.class))
                .filteredOn(reply -> reply.requestSource().equals(source))
                .map(RequestRejected::detail)
                .containsExactly("type must be " + UPDATE + " on this topic");
        problem(client.request().get(), 404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"stock,year", "{\"id\": \"1\"}", ""})
    void aRecordWithNoOneToAnswerIsADeadLetterAndHoldsUpNoOther(String body) {
        send(UPDATES, Map.of(), body);
        send(UPDATES, UPDATE, "next", update(TWO_YEARS));

        schema.awaitEmptyOutbox();
        assertThat(topics.records(Topics.DEAD_LETTERS, client.dataset()))
                .map(letter -> new String(letter.body(), UTF_8))
                .containsExactly(body);
        assertThat(replies()).singleElement().isInstanceOf(RequestAccepted.class);
    }

    @Test
    void aRequestForAReanalysisIsQueuedOnceAndAnsweredWithItsId() {
        client.upload(TWO_YEARS);
        String request = Json.write(Map.of("dataset", client.dataset(), "kind", "production"));

        send(REQUESTS, REANALYSIS, "again", request);
        send(REQUESTS, REANALYSIS, "again", request);

        assertThat(replies())
                .singleElement()
                .isInstanceOfSatisfying(
                        RequestAccepted.class,
                        reply -> assertThat(topics.events(Topic.REVISIONS, client.dataset(), AnalysisRequested.class))
                                .map(AnalysisRequested::analysisId)
                                .containsExactly(reply.analysisId()));
    }

    private String update(String csv) {
        return Json.write(
                Map.of("dataset", client.dataset(), "files", List.of(Map.of("name", "series.csv", "text", csv))));
    }

    private void send(String topic, String type, String id, String data) {
        send(topic, Map.of("ce_specversion", "1.0", "ce_id", id, "ce_source", source, "ce_type", type), data);
    }

    private void send(String topic, Map<String, String> headers, String body) {
        topics.deliver(topic, client.dataset(), new Wire.Part(headers, body.getBytes(UTF_8)));
    }

    private List<Event> replies() {
        schema.awaitEmptyOutbox();
        return topics.events(Topic.PUBLIC_REPLIES, client.dataset(), Event.class);
    }
}
