package org.foragewatch.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.system.Replies.column;
import static org.foragewatch.system.Replies.parse;
import static org.foragewatch.system.RunningSystem.eventually;
import static org.foragewatch.system.Upstream.REANALYSIS;
import static org.foragewatch.system.Upstream.UPDATE;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;

/** An agency's pipeline drives the system over the public topics alone. */
class UpstreamTest {

    private final RunningSystem system = RunningSystem.get();
    private final Backstage backstage = new Backstage(system);
    private final RemoteDataset dataset = system.newDataset("upstream");
    private final Upstream upstream = new Upstream(dataset);
    private final String source = upstream.source();

    private void send(String type, String id, ObjectNode data) {
        upstream.send(type, id, data.toString());
    }

    private ObjectNode data() {
        return ((ObjectNode) parse("{}")).put("dataset", dataset.name());
    }

    private ObjectNode update(String value) {
        ObjectNode data = data();
        data.putArray("files")
                .addObject()
                .put("name", "cod.csv")
                .put("text", Ecosystem.SERIES_HEADER + "cod,2000,biomass," + value + ",t\n");
        return data;
    }

    private List<JsonNode> read(String topic) {
        return backstage.records(topic, dataset).stream()
                .<JsonNode>map(record -> ((ObjectNode) parse(new String(record.value(), UTF_8)))
                        .put(
                                "type",
                                new String(
                                        record.headers().lastHeader("ce_type").value(), UTF_8)))
                .toList();
    }

    private JsonNode await(String topic, String field, String value) {
        return eventually()
                .until(
                        () -> read(topic).stream()
                                .filter(event -> event.path(field).asText().equals(value))
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
    }

    private JsonNode replyTo(String id) {
        return await("foragewatch.public.replies", "request_id", id);
    }

    @Test
    void aRedeliveredUpdateHasNoSecondEffectEvenAfterALaterOne() {
        send(UPDATE, "first", update("5"));
        send(UPDATE, "second", update("6"));
        send(UPDATE, "first", update("5"));
        send(UPDATE, "repeat", update("6"));

        assertThat(replyTo("repeat").get("changed").asBoolean()).isFalse();
        assertThat(replyTo("first").get("type").asText()).isEqualTo("org.foragewatch.request-accepted.v1");
        assertThat(read("foragewatch.public.replies"))
                .extracting(reply -> reply.get("request_id").asText() + " " + reply.get("revision"))
                .containsExactly("first 1", "second 2", "repeat 2");
        assertThat(dataset.values("stock=cod")).containsExactly("2000=6.0");
        assertThat(column(dataset.get("/revisions").get("items"), "actor")).containsOnly("kafka:" + source);
        assertThat(await("foragewatch.public.findings", "revision", "2")
                        .get("path")
                        .asText())
                .contains(dataset.name());
    }

    @Test
    void aBadFileIsRejectedWithTheErrorsThatHttpGives() {
        send(UPDATE, "bad", update("plenty"));

        JsonNode reply = replyTo("bad");
        assertThat(reply.get("type").asText()).isEqualTo("org.foragewatch.request-rejected.v1");
        assertThat(reply.get("errors"))
                .isEqualTo(Replies.problem(
                                dataset.send(
                                        "cod.csv",
                                        update("plenty").at("/files/0/text").asText(),
                                        Map.of()),
                                422)
                        .get("errors"));
        assertThat(dataset.request().get("").statusCode()).isEqualTo(404);
    }

    @Test
    void aStructuredRequestForAReanalysisEndsInAPublishedFinding() {
        dataset.upload(new Ecosystem(dataset, 3).files());
        ObjectNode event = ((ObjectNode) parse("{}"))
                .put("specversion", "1.0")
                .put("id", "run")
                .put("source", source)
                .put("type", REANALYSIS);
        event.set("data", data().put("kind", "production").set("settings", parse("{\"lag\": 1}")));
        var record = new ProducerRecord<>(
                "foragewatch.public.requests", dataset.name(), event.toString().getBytes(UTF_8));
        backstage.send(List.of(record, record));
        send(REANALYSIS, "wrong", data().put("kind", "production").set("settings", parse("{\"lag\": 9}")));

        assertThat(replyTo("wrong").at("/errors/0/column").asText()).isEqualTo("lag");
        String id = replyTo("run").get("analysis_id").asText();
        assertThat(await("foragewatch.public.findings", "analysis_id", id)
                        .get("status")
                        .asText())
                .isEqualTo("done");
        assertThat(column(dataset.get("/analyses"), "id")).containsExactly(id);
    }
}
