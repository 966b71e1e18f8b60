package org.foragewatch.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.foragewatch.ingest.Client.HEADER;
import static org.foragewatch.ingest.Client.TWO_YEARS;
import static org.foragewatch.ingest.Client.blamed;
import static org.foragewatch.ingest.Client.column;
import static org.foragewatch.ingest.Client.json;
import static org.foragewatch.ingest.Client.problem;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.foragewatch.testing.RealServers;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class ReadingTest {
    private final Client client = Client.operatorOfANewDataset();

    @BeforeEach
    void uploadTwice() {
        json(client.upload(TWO_YEARS), 201);
        json(client.upload(HEADER + "cod,2000,catch,3,t\nsprat,2000,biomass,500,t\n"), 201);
    }

    @Test
    void theSummaryCountsWhatTheNewestRevisionHolds() {
        JsonNode summary = client.get("");

        assertThat(List.of("revision", "stocks", "series", "rows"))
                .map(count -> summary.get(count).asInt())
                .containsExactly(2, 2, 3, 4);
    }

    @Test
    void seriesAreChosenByStockInAnySpellingByMetricAndByRevision() {
        assertThat(client.values("stock=SPRAT")).containsExactly("2000=500.0");
        assertThat(client.values("stock=cod&metric=catch")).containsExactly("2000=3.0");
        assertThat(client.values("revision=1")).containsExactly("2000=10.0", "2001=11.0");
    }

    @Test
    void theInventoryNamesTheUploadThatLastChangedEachSeries() {
        assertThat(client.get("/inventory").get("rows"))
                .extracting(
                        row -> row.get("stock").asText(),
                        row -> row.get("metric").asText(),
                        row -> row.get("revision").asInt())
                .containsExactlyInAnyOrder(
                        tuple("cod", "biomass", 1), tuple("cod", "catch", 2), tuple("sprat", "biomass", 2));
    }

    @Test
    void revisionsArePagedNewestFirstAndNameTheirRetractions() {
        client.retract(2);

        JsonNode first = client.get("/revisions?limit=2");
        JsonNode last = client.get("/revisions?limit=2&before=" + first.get("next_before"));

        assertThat(column(first.get("items"), "revision")).containsExactly("3", "2");
        assertThat(column(first.get("items"), "retracted_by")).containsExactly("null", "3");
        assertThat(column(last.get("items"), "revision")).containsExactly("1");
        assertThat(last.get("next_before").isNull()).isTrue();
    }

    @Test
    void aRevisionsFilesMakeItAgainInAnotherDataset() {
        client.putSettings("{\"lag\": 2}");
        Client copy = Client.operatorOfANewDataset();
        var form = copy.request();
        client.get("/files")
                .forEachEntry((name, text) ->
                        form.multiPart("file", name, text.asText().getBytes(UTF_8)));

        json(form.post("/uploads"), 201);

        assertThat(copy.get("/series").get("rows"))
                .hasSize(4)
                .isEqualTo(client.get("/series").get("rows"));
        assertThat(copy.get("/settings")).isEqualTo(client.get("/settings"));
    }

    @Test
    void aRevisionThatIsYetToComeIsNotFound() {
        assertThat(problem(client.request().get("/series?revision=3"), 404)
                        .get("detail")
                        .asText())
                .contains("revisions 1 to 2");
    }

    @ParameterizedTest
    @CsvSource({"/series, revision, 0", "/series, metric, happiness", "/revisions, limit, many"})
    void aBadParameterIsRefusedByName(String path, String name, String value) {
        assertThat(blamed(client.request().queryParam(name, value).get(path))).containsExactly(name);
    }
}
