package org.foragewatch.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.system.RemoteDataset.tablesOf;
import static org.foragewatch.system.Replies.column;
import static org.foragewatch.system.Replies.json;
import static org.foragewatch.system.Replies.problem;
import static org.foragewatch.system.RunningSystem.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The public contract for findings, reanalyses and live events. */
class FindingsApiTest {
    private static RemoteDataset unchanging;

    private final RunningSystem system = RunningSystem.get();

    @BeforeAll
    static void uploadTwoRevisions() {
        unchanging = RunningSystem.get().newDataset("findings");
        var ecosystem = new Ecosystem(unchanging, 2);
        unchanging.awaitFindings(unchanging.upload(ecosystem.files()));
        unchanging.awaitFindings(unchanging.append(ecosystem.laterYear(1)));
    }

    @Test
    void theDemoHasAFinishedFindingOfEveryKindLabelledSynthetic() {
        RemoteDataset demo = system.dataset("demo");

        assertThat(column(demo.awaitFindings(1), "kind"))
                .containsExactlyInAnyOrderElementsOf(system.kinds())
                .isNotEmpty()
                .allSatisfy(kind -> {
                    JsonNode finding = demo.finding(kind, 1);
                    assertThat(tablesOf(finding)).isNotEmpty();
                    assertThat(finding.get("synthetic").asBoolean()).isTrue();
                });
    }

    @Test
    void aFindingCarriesItsSettingsAndProvenanceAndFindsThePlantedEffect() {
        JsonNode finding = unchanging.finding("production", 2);

        assertThat(finding.get("dataset").asText()).isEqualTo(unchanging.name());
        assertThat(finding.get("headline").asText()).isNotBlank();
        assertThat(finding.at("/settings/min_years").asInt()).isEqualTo(10);
        assertThat(finding.get("provenance").fieldNames())
                .toIterable()
                .contains("version", "input_fingerprint", "computed_at", "method");
        assertThat(finding.at("/tables/populations"))
                .filteredOn(row -> row.get("model").asText().equals("primary-prey-fixed"))
                .extracting(row -> row.get("influence").asText())
                .containsExactly("positive", "positive");
    }

    @Test
    void aKindWithoutItsInputsNamesWhatToUpload() {
        JsonNode finding = unchanging.finding("recruitment", 2);

        assertThat(finding.get("status").asText()).isEqualTo("not_applicable");
        assertThat(finding.get("reason").asText()).contains("recruits");
    }

    @Test
    void waitingForARevisionThatDoesNotComeEndsInA202() {
        assertThat(unchanging
                        .request()
                        .get("/findings/links?min_revision=3&wait=1")
                        .statusCode())
                .isEqualTo(202);
    }

    @Test
    void aReanalysisOfAnEarlierRevisionRepeatsItsFindingAndLeavesTheLatestAlone() {
        JsonNode latest = unchanging.get("/findings/production");

        JsonNode again = unchanging.analyse("production", 1, "{}");
        JsonNode lagged = unchanging.analyse("production", 2, "{\"lag\": 1}");

        assertThat(tablesOf(again))
                .isEqualTo(unchanging.get("/findings/production?revision=1").get("tables"))
                .isNotEqualTo(latest.get("tables"));
        assertThat(lagged.at("/settings/lag").asInt()).isEqualTo(1);
        assertThat(tablesOf(lagged)).isNotEqualTo(latest.get("tables"));
        assertThat(unchanging.get("/findings/production")).isEqualTo(latest);
    }

    @Test
    void anIdempotencyKeyGivesTheSameAnalysisAgain() {
        Function<String, JsonNode> idFor = key -> json(
                        unchanging
                                .request()
                                .header("Idempotency-Key", key)
                                .contentType("application/json")
                                .body("{\"kind\": \"links\"}")
                                .post("/analyses"),
                        202)
                .get("id");

        assertThat(idFor.apply("one")).isEqualTo(idFor.apply("one")).isNotEqualTo(idFor.apply("two"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"kind": "astrology"}                                               | kind
            {"kind": "production", "settings": {"lag": -1}}                     | lag
            {"kind": "production", "settings": {"colour": "red"}}               | colour
            {"kind": "recovery", "settings": {"parameters": {"r_x": 0}}}        | r_x
            {"kind": "community", "settings": {"years": 20000, "steps_per_day": 1000, "forage_fishing": [0, 1, 2]}} | FORAGEWATCH_MAX_WORK_SECONDS
            """)
    void aReanalysisThatCannotBeRunIsA422ThatNamesTheCause(String request, String cause) {
        assertThat(problem(unchanging.requestAnalysis(request), 422).toString()).contains(cause);
    }

    @Test
    void aCsvTableKeepsFormulasAsTextAndNumbersAsNumbers() throws IOException {
        RemoteDataset dataset = system.newDataset("csv");
        Map<String, String> files = new HashMap<>(new Ecosystem(dataset, 1).files());
        files.replaceAll((name, text) -> text.replace("cod-0", "=1+å"));
        JsonNode populations =
                dataset.tables("production", dataset.upload(files)).get("populations");

        Response reply = dataset.request().get("/findings/production/tables/populations");
        List<CSVRecord> rows = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(new String(reply.asByteArray(), UTF_8)))
                .getRecords();

        assertThat(reply.contentType()).startsWith("text/csv");
        assertThat(column(populations, "stock")).containsOnly("=1+å");
        assertThat(rows).extracting(row -> row.get("stock")).containsOnly("'=1+å");
        assertThat(rows)
                .extracting(row -> Double.parseDouble(row.get("nll")))
                .first()
                .isEqualTo(populations.at("/0/nll").asDouble())
                .matches(nll -> nll < 0);
    }

    @Test
    void aRevisionThatChangesNoConclusionSaysSo() {
        RemoteDataset dataset = system.newDataset("history");
        dataset.finding("production", dataset.upload(new Ecosystem(dataset, 1).files()));

        dataset.finding("production", dataset.upload(Ecosystem.SERIES_HEADER + "bystander,2000,biomass,1,t\n"));

        JsonNode change = dataset.history("production").at("/0/change");
        assertThat(change.get("previous_revision").asInt()).isEqualTo(1);
        assertThat(change.get("conclusions_changed").asBoolean()).isFalse();
        assertThat(change.get("differences")).isEmpty();
        assertThat(change.get("summary").asText()).containsIgnoringCase("no conclusion");
        assertThat(dataset.get("/changes").at("/production/change")).isEqualTo(change);
    }

    @Test
    void eventsResumeAfterTheLastOneSeen() throws Exception {
        RemoteDataset dataset = system.newDataset("events");
        var ecosystem = new Ecosystem(dataset, 1);
        dataset.awaitFindings(dataset.upload(ecosystem.files()));
        String lastSeen;
        try (var live = new EventStream(dataset, null)) {
            dataset.append(ecosystem.laterYear(1));
            lastSeen = live.await(event -> event.is("revision", 2)).id();
        }
        dataset.awaitFindings(2);
        List<String> kinds = column(dataset.awaitFindings(dataset.append(ecosystem.laterYear(2))), "kind");

        try (var resumed = new EventStream(dataset, lastSeen)) {
            for (long revision : new long[] {2, 3}) {
                eventually()
                        .untilAsserted(() -> assertThat(resumed.events())
                                .filteredOn(event -> event.is("finding", revision))
                                .extracting(event -> event.data().get("kind").asText())
                                .containsExactlyInAnyOrderElementsOf(kinds));
            }
            assertThat(resumed.events())
                    .anyMatch(event -> event.is("revision", 3))
                    .noneMatch(event -> event.is("revision", 2));
        }
    }
}
