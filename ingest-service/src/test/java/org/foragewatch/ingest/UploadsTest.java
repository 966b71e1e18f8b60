package org.foragewatch.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.foragewatch.ingest.Client.HEADER;
import static org.foragewatch.ingest.Client.THIRD_YEAR;
import static org.foragewatch.ingest.Client.TWO_YEARS;
import static org.foragewatch.ingest.Client.blamed;
import static org.foragewatch.ingest.Client.column;
import static org.foragewatch.ingest.Client.json;
import static org.foragewatch.ingest.Client.problem;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.foragewatch.events.Envelope;
import org.foragewatch.events.Event.RevisionAnnounced;
import org.foragewatch.events.Event.RevisionRecorded;
import org.foragewatch.events.Topic;
import org.foragewatch.ledger.Change;
import org.foragewatch.ledger.Entry;
import org.foragewatch.testing.RealServers;
import org.foragewatch.testing.Schema;
import org.foragewatch.testing.Topics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class UploadsTest {
    private final Client client = Client.operatorOfANewDataset();

    Topics topics;
    Schema schema;

    @Test
    void aFirstUploadCreatesTheDatasetAtRevisionOne() {
        JsonNode receipt = json(client.upload(TWO_YEARS), 201);

        assertThat(receipt.get("revision").asInt()).isEqualTo(1);
        assertThat(receipt.get("changed").asBoolean()).isTrue();
        assertThat(receipt.get("series_changed").asInt()).isEqualTo(1);
        assertThat(client.values()).containsExactly("2000=10.0", "2001=11.0");
    }

    @Test
    void anUploadPublishesItsDataToLinkingAndItsSummaryToReport() {
        client.upload(TWO_YEARS);

        assertThat(recorded()).singleElement().isInstanceOfSatisfying(Entry.Uploaded.class, entry -> {
            assertThat(entry.revision()).isEqualTo(1);
            assertThat(entry.upload().tables().series().get(0).byYear()).isEqualTo(Map.of(2000, 10.0, 2001, 11.0));
        });
        Envelope announced = topics.envelopes(Topic.FINDINGS, client.dataset()).get(0);
        assertThat(announced.cause())
                .isEqualTo(topics.envelopes(Topic.REVISIONS, client.dataset())
                        .get(0)
                        .id());
        assertThat(announced.event()).isInstanceOfSatisfying(RevisionAnnounced.class, event -> {
            assertThat(event.summary().actor()).isEqualTo("operator");
            assertThat(event.summary().files()).containsExactly("series.csv");
            assertThat(event.summary().changes()).containsExactly(new Change("cod", "biomass"));
        });
    }

    @Test
    void aRepeatMakesNoRevisionAndNoEvent() {
        client.upload(TWO_YEARS);

        JsonNode repeat = json(client.upload(TWO_YEARS.replace("cod", " COD ")), 200);

        assertThat(repeat.get("changed").asBoolean()).isFalse();
        assertThat(repeat.get("revision").asInt()).isEqualTo(1);
        assertThat(recorded()).hasSize(1);
    }

    @Test
    void aDryRunTellsWhatWouldChangeAndStoresNothing() {
        JsonNode receipt = json(client.upload(TWO_YEARS, Map.of("dry_run", true)), 200);

        assertThat(receipt.get("dry_run").asBoolean()).isTrue();
        assertThat(receipt.get("changed").asBoolean()).isTrue();
        assertThat(column(receipt.get("changes"), "stock")).containsExactly("cod");
        assertNothingStored();
    }

    @Test
    void aDryRunLeavesNoTraceInTheRevisionThatFollowsIt() {
        client.upload(TWO_YEARS);
        json(client.upload(HEADER + "cod,1999,biomass,9,t\n", Map.of("dry_run", true, "mode", "append")), 200);

        assertThat(json(client.append(THIRD_YEAR), 201).get("revision").asInt()).isEqualTo(2);
        assertThat(client.values()).containsExactly("2000=10.0", "2001=11.0", "2002=12.0");
    }

    @Test
    void anUploadReplacesASeriesUnlessItAppends() {
        client.upload(TWO_YEARS);

        client.append(HEADER + "cod,2001,biomass,13000,kg\n");
        assertThat(client.values()).containsExactly("2000=10.0", "2001=13.0");

        client.upload(THIRD_YEAR);
        assertThat(client.values()).containsExactly("2002=12.0");
    }

    @Test
    void theFilesOfOneFormMakeOneRevision() {
        JsonNode receipt = json(uploadForm(TWO_YEARS, HEADER + "sprat,2000,biomass,500,t\n"), 201);

        assertThat(column(receipt.get("changes"), "stock")).containsExactly("cod", "sprat");
        assertThat(recorded()).hasSize(1);
    }

    @Test
    void concurrentUploadsEachGetARevisionOfTheirOwnAndLoseNoYear() {
        ExecutorService uploaders = Executors.newCachedThreadPool();
        List<CompletableFuture<Response>> replies = IntStream.range(2000, 2006)
                .mapToObj(year -> CompletableFuture.supplyAsync(
                        () -> client.append(HEADER + "cod," + year + ",biomass,10,t\n"), uploaders))
                .toList();
        uploaders.shutdown();

        assertThat(replies)
                .map(reply -> json(reply.join(), 201).get("revision").asInt())
                .containsExactlyInAnyOrder(1, 2, 3, 4, 5, 6);
        assertThat(client.values()).hasSize(6);
        assertThat(recorded()).map(Entry::revision).containsExactly(1L, 2L, 3L, 4L, 5L, 6L);
    }

    @Test
    void oneBadFileRefusesTheWholeFormWithEachErrorsPlace() {
        Response reply = uploadForm(TWO_YEARS, HEADER + "sprat,2000,biomass,many,t\nsprat,2001,biomass,-1,t\n");

        JsonNode errors = problem(reply, 422).get("errors");
        assertThat(column(errors, "file")).containsOnly("second.csv");
        assertThat(column(errors, "row")).containsExactly("2", "3");
        assertThat(column(errors, "column")).containsOnly("value");
        assertNothingStored();
    }

    @ParameterizedTest
    @CsvSource({"dry_run, perhaps", "mode, merge", "assessment_year, recent"})
    void aBadOptionIsRefusedByName(String option, String value) {
        assertThat(blamed(client.upload(TWO_YEARS, Map.of(option, value)))).containsExactly(option);
        assertNothingStored();
    }

    @Test
    void aDatasetNameOutsideThePatternIsRefused() {
        assertThat(blamed(new Client(client.token(), "North_Sea").upload(TWO_YEARS)))
                .containsExactly("dataset");
    }

    @Test
    void anUploadPastTheSizeLimitIsRefusedWithTheSettingThatRaisesIt() {
        JsonNode refusal = problem(client.upload("x".repeat(100_001)), 413);

        assertThat(refusal.get("detail").asText()).contains("100,000", "FORAGEWATCH_MAX_UPLOAD_BYTES");
        assertNothingStored();
    }

    @Test
    void aDatasetMayReachTheRowLimitButNotPassIt() {
        json(
                client.upload(IntStream.range(0, 1000)
                        .mapToObj(row -> "stock-%d,%d,biomass,10,t\n".formatted(row / 100, 1900 + row % 100))
                        .collect(Collectors.joining("", HEADER, ""))),
                201);

        JsonNode refusal = problem(client.upload(THIRD_YEAR), 422);

        assertThat(refusal.get("detail").asText()).contains("1,001", "FORAGEWATCH_MAX_SERIES_ROWS");
        assertThat(recorded()).hasSize(1);
    }

    @Test
    void settingsMakeARevisionLikeAnyUpload() {
        client.upload(TWO_YEARS);

        assertThat(json(client.putSettings("{\"lag\": 2}"), 201).get("revision").asInt())
                .isEqualTo(2);
        assertThat(client.get("/settings").get("lag").asInt()).isEqualTo(2);
        assertThat(client.get("/settings?revision=1")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"lagg, 1", "lag, 6", "lag, true"})
    void anUnknownOrUnfitSettingIsRefusedByName(String name, String value) {
        assertThat(blamed(client.putSettings("{\"%s\": %s}".formatted(name, value))))
                .containsOnly(name);
        assertNothingStored();
    }

    @Test
    void noFileStaysOnDiskWhetherItsUploadIsAcceptedOrRefused() {
        json(client.upload(TWO_YEARS), 201);
        problem(client.upload("no table"), 422);

        await().untilAsserted(() -> assertThat(Path.of("target/uploads")).isEmptyDirectory());
    }

    private Response uploadForm(String first, String second) {
        return client.request()
                .multiPart("file", "first.csv", first.getBytes(UTF_8))
                .multiPart("file", "second.csv", second.getBytes(UTF_8))
                .post("/uploads");
    }

    private void assertNothingStored() {
        problem(client.request().get(), 404);
        assertThat(recorded()).isEmpty();
        assertThat(topics.envelopes(Topic.FINDINGS, client.dataset())).isEmpty();
    }

    private List<Entry> recorded() {
        schema.awaitEmptyOutbox();
        return topics.events(Topic.REVISIONS, client.dataset(), RevisionRecorded.class).stream()
                .map(RevisionRecorded::entry)
                .toList();
    }
}
