package org.foragewatch.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.system.Replies.column;
import static org.foragewatch.system.Replies.json;
import static org.foragewatch.system.Replies.parse;
import static org.foragewatch.system.Replies.problem;
import static org.foragewatch.system.Replies.row;
import static org.foragewatch.system.RunningSystem.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each test starts as an upgrade leaves a dataset: its latest finding is by the method's version before today's. */
class MethodVersionTest {

    private static final String KIND = "production";
    private static final String FINDING = "/findings/" + KIND;
    private static final String OLD_HEADLINE = "What the older method found.";

    private final RunningSystem system = RunningSystem.get();
    private final Backstage backstage = new Backstage(system);
    private final RemoteDataset dataset = system.newDataset("method");

    private int version;
    private JsonNode tables;
    private JsonNode olderEvent;

    @BeforeEach
    void leaveAFindingOfTheOlderMethod() throws SQLException {
        dataset.awaitFindings(dataset.upload(new Ecosystem(dataset, 2).files()));
        tables = dataset.tables(KIND, 1);
        olderEvent = backstage.records("foragewatch.findings", dataset).stream()
                .map(record -> parse(new String(record.value(), UTF_8)))
                .filter(event -> event.at("/finding/kind").asText().equals(KIND))
                .findFirst()
                .orElseThrow();
        version = olderEvent.at("/finding/provenance/method_version").asInt();
        olderEvent.withObject("/finding").put("headline", OLD_HEADLINE);
        olderEvent.withObject("/finding/provenance").put("method_version", version - 1);
        olderEvent
                .get("conclusions")
                .valueStream()
                .filter(conclusion -> conclusion.get("verdict").asText().equals("positive"))
                .forEach(conclusion -> ((ObjectNode) conclusion).put("verdict", "none"));
        backstage.query(
                "report",
                "delete from stored_finding where kind = '%s' and dataset = '%s' returning 1"
                        .formatted(KIND, dataset.name()));
        sendTheOlderFinding();
        eventually().until(() -> !dataset.history(KIND).isEmpty());
    }

    private void sendTheOlderFinding() {
        var record = new ProducerRecord<>(
                "foragewatch.findings", dataset.name(), olderEvent.toString().getBytes(UTF_8));
        record.headers()
                .add("ce_id", UUID.randomUUID().toString().getBytes(UTF_8))
                .add("ce_type", "org.foragewatch.finding-computed.v1".getBytes(UTF_8));
        backstage.send(List.of(record));
    }

    private JsonNode refresh() {
        json(system.api().post("/admin/refresh/" + dataset.name()), 202);
        return dataset.get(FINDING + "?min_revision=1&wait=120");
    }

    @Test
    void aNewerMethodReplacesTheFindingOfTheSameRevisionAndKeepsTheEarlierOne() throws Exception {
        JsonNode status = row(dataset.get("/findings"), "kind", KIND);
        assertThat(status.get("updating").asBoolean())
                .isEqualTo(status.path("method_version").asInt() < version);

        JsonNode latest = refresh();

        assertThat(latest.at("/provenance/method_version").asInt()).isEqualTo(version);
        assertThat(latest.get("tables")).isEqualTo(tables);
        assertThat(dataset.get(FINDING + "?revision=1")).isEqualTo(latest);
        assertThat(dataset.get(FINDING + "?revision=1&method_version=" + (version - 1))
                        .get("headline")
                        .asText())
                .isEqualTo(OLD_HEADLINE);
        assertThat(problem(dataset.request().get(FINDING + "?method_version=" + (version + 1)), 404)
                        .get("detail")
                        .asText())
                .contains("version " + (version + 1));
        assertThat(row(dataset.get("/findings"), "kind", KIND).get("updating").asBoolean())
                .isFalse();

        JsonNode history = dataset.get(FINDING + "/history?limit=1").get("items");
        assertThat(column(history, "method_version")).containsExactly("" + version, "" + (version - 1));
        assertThat(history.at("/0/change/summary").asText())
                .startsWith("The method changed from version %d to %d.".formatted(version - 1, version))
                .doesNotContain("upload");
        assertThat(dataset.get("/changes").get(KIND)).isEqualTo(history.get(0));
        assertOnlyTheMethodIsBlamed();
        assertThat(dataset.history("links")).hasSize(1);
        try (var stream = new EventStream(dataset, "0")) {
            stream.await(event -> event.data().path("headline").asText().equals(OLD_HEADLINE)
                    && event.data().get("method_version").asInt() == version - 1);
        }
    }

    @Test
    void anUnrelatedUploadThatBringsTheNewMethodIsNotBlamed() {
        dataset.finding(KIND, dataset.upload(Ecosystem.SERIES_HEADER + Ecosystem.row("hake", 2000, "biomass", 10)));

        assertOnlyTheMethodIsBlamed();
    }

    @Test
    void aLateFindingOfTheOlderMethodChangesNothing() {
        refresh();

        sendTheOlderFinding();
        dataset.finding(KIND, dataset.upload("stock,name\nhake,Hake\n"));

        assertThat(column(dataset.history(KIND), "method_version"))
                .containsExactly("" + version, "" + version, "" + (version - 1));
        assertThat(dataset.history(KIND).at("/0/change/differences")).isEmpty();
    }

    @Test
    @Slow
    void theFindingIsRecomputedWithNoRequestAtAll() {
        eventually().until(() -> dataset.history(KIND).size() == 2);

        assertOnlyTheMethodIsBlamed();
    }

    private void assertOnlyTheMethodIsBlamed() {
        assertThat(dataset.history(KIND).findValues("causes"))
                .isNotEmpty()
                .allSatisfy(causes -> assertThat(column(causes, "type")).containsExactly("method"));
    }
}
