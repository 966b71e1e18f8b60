package org.foragewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.system.Replies.column;
import static org.foragewatch.system.Replies.json;
import static org.foragewatch.system.Replies.problem;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The public contract for getting data in, and reading it back. */
class DataApiTest {
    private static final String HEADER = Ecosystem.SERIES_HEADER;
    private static final String TWO_YEARS = HEADER + "cod,2000,biomass,10,t\ncod,2001,biomass,11,t\n";

    private final RunningSystem system = RunningSystem.get();
    private final RemoteDataset dataset = system.newDataset("data");

    @Test
    void statusListsEveryServiceAsReady() {
        JsonNode status = json(system.anonymous().get("/status"), 200);

        assertThat(status.get("ready").asBoolean()).isTrue();
        assertThat(RunningSystem.SERVICES)
                .allMatch(
                        service -> status.at("/services/" + service + "/ready").asBoolean());
    }

    @ParameterizedTest
    @CsvSource({
        "POST, /uploads?filename=a.csv",
        "PUT, /settings",
        "POST, /revisions/1/retraction",
        "POST, /analyses",
        "DELETE, /analyses/00000000-0000-0000-0000-000000000000"
    })
    void aWriteNeedsTheToken(String method, String path) {
        for (Map<String, String> headers : List.of(Map.<String, String>of(), Map.of("Authorization", "Bearer wrong"))) {
            var request = system.anonymous().headers(headers).contentType("application/json");
            problem(request.body("{}").request(method, "/datasets/demo" + path), 401);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/datasets/absent",
                "/datasets/absent/series",
                "/datasets/absent/revisions",
                "/datasets/absent/findings",
                "/datasets/absent/findings/production",
                "/datasets/demo/series?revision=999",
                "/datasets/demo/findings/astrology",
                "/datasets/demo/findings/links/tables/absent?wait=60",
                "/datasets/demo/analyses/00000000-0000-0000-0000-000000000000",
                "/datasets/demo/analyses/not-an-id"
            })
    void whatDoesNotExistIsA404(String path) {
        problem(system.anonymous().get(path), 404);
    }

    @Test
    void aNameOutsideThePatternMakesNoDataset() {
        problem(system.dataset("North_Sea").send("a.csv", TWO_YEARS, Map.of()), 422);
        assertThat(column(json(system.anonymous().get("/datasets"), 200), "dataset"))
                .doesNotContain("North_Sea", "north_sea");
    }

    @Test
    void aBadFileGetsEveryErrorByRowAndStoresNothing() {
        String bad = TWO_YEARS + "cod,2002,biomass,many,t\ncod,2003,biomass,-1,t\n";

        JsonNode errors = problem(dataset.send("cod.csv", bad, Map.of()), 422).get("errors");

        assertThat(column(errors, "row")).containsExactly("4", "5");
        assertThat(column(errors, "file")).containsOnly("cod.csv");
        assertThat(column(errors, "column")).containsOnly("value");
        assertThat(errors.at("/0/message").asText()).contains("many");
        problem(dataset.request().get(), 404);
    }

    @Test
    void anUploadAboveTheLimitIsA413ThatNamesIt() {
        Response reply = dataset.send("big.csv", "x".repeat(RunningSystem.MAX_UPLOAD_BYTES + 1), Map.of());

        assertThat(problem(reply, 413).get("detail").asText()).contains("FORAGEWATCH_MAX_UPLOAD_BYTES");
    }

    @Test
    void moreRowsThanAnUploadMayHoldAreA413WithTheLimit() {
        Response reply = dataset.send("long.csv", rows(RunningSystem.MAX_SERIES_ROWS + 1), Map.of());

        assertThat(problem(reply, 413).get("detail").asText()).contains("limit of 400000 rows");
        problem(dataset.request().get(), 404);
    }

    @Test
    void rowsThatWouldTakeADatasetPastItsLimitAreA422ThatNamesIt() {
        dataset.upload(TWO_YEARS);

        Response reply = dataset.send("long.csv", rows(RunningSystem.MAX_SERIES_ROWS - 1), Map.of());

        assertThat(problem(reply, 422).toString()).contains("limit of 400,000 (FORAGEWATCH_MAX_SERIES_ROWS)");
        assertThat(dataset.get("").get("revision").asInt()).isEqualTo(1);
    }

    private static String rows(int count) {
        var csv = new StringBuilder(HEADER);
        for (int row = 0; row < count; row++) {
            csv.append(Ecosystem.row("s" + row / 100, 1900 + row % 100, "biomass", 1));
        }
        return csv.toString();
    }

    @Test
    void aRepeatChangesNothing() {
        JsonNode first = json(dataset.send("a.csv", TWO_YEARS, Map.of()), 201);
        JsonNode repeat = json(dataset.send("b.csv", TWO_YEARS.replace("cod", " COD "), Map.of()), 200);

        assertThat(first.get("changed").asBoolean()).isTrue();
        assertThat(first.get("series_changed").asInt()).isEqualTo(1);
        assertThat(repeat.get("changed").asBoolean()).isFalse();
        assertThat(repeat.get("revision").asInt()).isEqualTo(1);
    }

    @Test
    void aDryRunSaysWhatWouldChangeAndStoresNothing() {
        JsonNode receipt = json(dataset.send("a.csv", TWO_YEARS, Map.of("dry_run", true)), 200);

        assertThat(receipt.get("changed").asBoolean()).isTrue();
        assertThat(receipt.get("revision").asInt()).isZero();
        problem(dataset.request().get(), 404);
    }

    @Test
    void anUploadReplacesASeriesWhileAppendKeepsItsOtherYears() {
        dataset.upload(TWO_YEARS);
        dataset.append(HEADER + "cod,2001,biomass,12,t\ncod,2002,biomass,13000,kg\n");
        JsonNode replacement = json(dataset.send("a.csv", HEADER + "cod,2002,biomass,14,t\n", Map.of()), 201);

        assertThat(dataset.values("revision=1")).containsExactly("2000=10.0", "2001=11.0");
        assertThat(dataset.values("revision=2")).containsExactly("2000=10.0", "2001=12.0", "2002=13.0");
        assertThat(dataset.values("stock=cod&metric=biomass")).containsExactly("2002=14.0");
        assertThat(column(replacement.get("warnings"), "stock")).containsExactly("cod");
    }

    @Test
    void anOlderAssessmentIsOutrankedUntilTheNewerIsRetracted() {
        dataset.send("new.csv", HEADER + "cod,2000,ssb,20,t\n", Map.of("assessment_year", 2020));
        JsonNode older =
                json(dataset.send("old.csv", HEADER + "cod,2000,ssb,19,t\n", Map.of("assessment_year", 2019)), 201);

        assertThat(older.get("warnings")).hasSize(1);
        assertThat(dataset.values("stock=cod")).containsExactly("2000=20.0");

        dataset.retract(1);
        assertThat(dataset.values("stock=cod")).containsExactly("2000=19.0");
        assertThat(column(dataset.get("/series").get("rows"), "assessment_year"))
                .containsExactly("2019");
    }

    @Test
    void aRetractionHappensOnceAndCannotBeRetracted() {
        dataset.upload(TWO_YEARS);
        dataset.append(HEADER + "cod,2002,biomass,12,t\n");

        assertThat(RemoteDataset.revisionOf(dataset.retract(2))).isEqualTo(3);
        assertThat(json(dataset.retract(2), 200).get("changed").asBoolean()).isFalse();
        problem(dataset.retract(3), 422);
        problem(dataset.retract(9), 404);
        assertThat(dataset.values("stock=cod")).isEqualTo(dataset.values("revision=1"));
    }

    @Test
    void theRevisionLogIsPagedNewestFirst() {
        dataset.upload(TWO_YEARS);
        dataset.append(HEADER + "cod,2002,biomass,12,t\n");
        dataset.retract(2);

        JsonNode first = dataset.get("/revisions?limit=2");
        JsonNode last = dataset.get("/revisions?limit=2&before=" + first.get("next_before"));

        assertThat(column(first.get("items"), "type")).containsExactly("retraction", "upload");
        assertThat(first.at("/items/0/retracts").asInt()).isEqualTo(2);
        assertThat(first.at("/items/1/retracted_by").asInt()).isEqualTo(3);
        assertThat(column(last.get("items"), "revision")).containsExactly("1");
        assertThat(last.get("next_before").isNull()).isTrue();
    }

    @Test
    void settingsAreCheckedByNameAndRange() {
        dataset.upload(TWO_YEARS);

        assertThat(column(problem(dataset.putSettings("{\"lagg\": 1}"), 422).get("errors"), "column"))
                .containsExactly("lagg");
        assertThat(column(problem(dataset.putSettings("{\"lag\": 6}"), 422).get("errors"), "column"))
                .containsOnly("lag");
        problem(dataset.putSettings("{\"lag\": "), 422);
        assertThat(RemoteDataset.revisionOf(dataset.putSettings("{\"lag\": 2}")))
                .isEqualTo(2);
        assertThat(dataset.finding("links", 2).at("/settings/lag").asInt()).isEqualTo(2);
    }

    @Test
    void theOpenApiDocumentDescribesReadsAndWrites() {
        JsonNode paths = json(system.anonymous().basePath("").get("/q/openapi?format=json"), 200)
                .get("paths");

        assertThat(paths.propertyStream().map(path -> path.getKey().replaceAll("\\{\\w+}", "*")))
                .contains(
                        "/datasets/*/uploads", "/datasets/*/series", "/datasets/*/findings/*", "/datasets/*/analyses");
    }
}
