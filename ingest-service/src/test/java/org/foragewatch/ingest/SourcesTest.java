package org.foragewatch.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.foragewatch.ingest.Client.column;
import static org.foragewatch.ingest.Client.json;
import static org.foragewatch.ingest.Client.problem;
import static org.foragewatch.testing.StandInAgency.COD;
import static org.foragewatch.testing.StandInAgency.HERRING;
import static org.foragewatch.testing.StandInAgency.SPRAT;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.foragewatch.testing.RealServers;
import org.foragewatch.testing.StandInAgency;
import org.foragewatch.testing.StandInAgency.Fault;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SourcesTest {
    private static final String BALTIC = "{\"agency\": \"ices\", \"ecoregion\": \"baltic sea\"}";

    private final Client client = Client.operatorOfANewDataset();

    StandInAgency agency;
    private StandInAgency.Switches served;
    private String source;

    @BeforeEach
    void reset() {
        served = agency.reset();
    }

    @AfterEach
    void stopFollowing() {
        client.request().delete();
    }

    @Test
    void aFirstCheckMakesOneRevisionWithNamesAliasesReferencePointsAndCredit() {
        JsonNode check = follow(BALTIC);

        assertThat(check.get("status").asText()).isEqualTo("changed");
        JsonNode revision = client.get("/revisions").at("/items/0");
        assertThat(revision.get("revision")).isEqualTo(check.get("revision"));
        assertThat(revision.get("actor").asText()).isEqualTo("source:ices");
        assertThat(revision.get("files").toString())
                .contains("ices-" + COD + "-" + StandInAgency.keyOf(COD, 2020, false));
        JsonNode sprat = client.get("/stocks").at("/rows/2");
        assertThat(Stream.of("stock", "species", "common_name", "aliases")
                        .map(name -> sprat.path(name).asText()))
                .containsExactly(SPRAT, "Sprattus sprattus", "Sprat", "spr-old");
        assertThat(sprat.get("areas").asText()).contains("27.3.d.25");
        assertThat(client.get("/reference-points").get("rows").findValues("value"))
                .map(JsonNode::asDouble)
                .contains(150_000.0, 1_049_521.0);
        assertThat(client.get("").get("credits").toString()).contains("ICES", "CC BY 4.0");
        assertThat(served.userAgents).singleElement().asString().startsWith("ForageWatch/");
    }

    @Test
    void onlyOtherDataMakeARevision() {
        follow(BALTIC);

        served.night = 3;
        assertThat(statusOfCheck()).isEqualTo("unchanged");
        served.year = 2021;
        assertThat(statusOfCheck()).isEqualTo("changed");
        served.biomass = true;
        assertThat(statusOfCheck()).isEqualTo("changed");

        assertThat(client.get("").get("revision").asInt()).isEqualTo(4);
        assertThat(client.values("stock=" + COD + "&metric=biomass"))
                .last()
                .asString()
                .startsWith("2021=");
    }

    @Test
    void reissuedAdviceReplacesTheEarlierAndWhatIsRetractedStaysAwayUntilTheAgencyChangesIt() {
        follow(BALTIC);
        List<String> first = client.values("stock=" + COD + "&metric=ssb");
        served.reissued = true;

        long reissue = check().get("revision").asLong();
        assertThat(client.values("stock=" + COD + "&metric=ssb"))
                .hasSameSizeAs(first)
                .doesNotContainAnyElementsOf(first);

        json(client.retract(reissue), 201);
        assertThat(statusOfCheck()).isEqualTo("unchanged");
        assertThat(client.values("stock=" + COD + "&metric=ssb")).isEqualTo(first);
        served.year = 2021;
        assertThat(statusOfCheck()).isEqualTo("changed");
    }

    @ParameterizedTest
    @CsvSource({
        "ERROR, StockDownload, HTTP 500",
        "UNAVAILABLE, StockList?, HTTP 503",
        "TRUNCATED, StockDownload, cut off",
        "HTML, StockDownload, HTML",
        "HTML, StockListDWs4, HTML",
        "EMPTY, StockDownload, empty",
        "EMPTY, StockList?, empty",
        "EMPTY, StockListDWs4, empty",
        "SLOW, StockList?, within 1 seconds",
        "HUGE, StockList?, past the limit",
        "ELSEWHERE, StockList?, another host",
        "NONSENSE, StockDownload, soon"
    })
    void aFaultyReplyStoresNothingAndTheCheckSaysWhy(Fault fault, String match, String cause) {
        served.fault = fault;
        served.match = match;

        JsonNode check = follow(BALTIC);

        assertThat(check.get("status").asText()).isEqualTo("failed");
        assertThat(check.get("detail").asText()).contains(cause);
        assertThat(client.values()).isEmpty();
        assertThat(served.requests).noneMatch(request -> request.contains("elsewhere"));
        served.fault = Fault.NONE;
        assertThat(statusOfCheck()).isEqualTo("changed");
    }

    @Test
    void aBusyAgencyIsAskedAgainNoSoonerThanItSays() {
        served.fault = Fault.TOO_MANY;
        served.match = "StockList?";
        served.times.set(1);
        Instant start = Instant.now();

        JsonNode check = follow(BALTIC);

        assertThat(check.get("status").asText()).isEqualTo("changed");
        assertThat(Instant.parse(check.get("checked_at").asText())).isAfter(start.plusSeconds(1));
    }

    /** Last, because the service then leaves that host alone for a day. */
    @Test
    @Order(Integer.MAX_VALUE)
    void aLongPauseIsKeptEvenIfAUserAsksForACheck() {
        served.fault = Fault.COME_BACK_TOMORROW;
        follow("{\"agency\": \"stock-smart\", \"stocks\": [10572]}");

        assertThat(check().get("detail").asText()).contains("asked not to be called before");
        assertThat(served.requests).hasSize(1);
        assertThat(Instant.parse(client.get("/sources").at("/0/next_check").asText()))
                .isAfter(Instant.now().plus(Duration.ofHours(23)));
    }

    @Test
    void aStockThatKeepsFailingHoldsTheOthersBackOnlyTwice() {
        served.fault = Fault.EMPTY;
        served.match = "assessmentKey=" + StandInAgency.keyOf(HERRING, 2020, false);

        assertThat(List.of(follow(BALTIC).get("status").asText(), statusOfCheck()))
                .containsOnly("failed");
        assertThat(check().get("detail").asText()).contains("2 stocks", HERRING);
        assertThat(column(client.get("/stocks").get("rows"), "stock")).containsExactly(COD, SPRAT);
        assertThat(statusOfCheck()).isEqualTo("failed");

        served.fault = Fault.NONE;
        assertThat(statusOfCheck()).isEqualTo("changed");
    }

    @Test
    void aSourceIsCheckedUnaskedUntilItIsRemoved() {
        follow("{\"agency\": \"ices\", \"stocks\": [\"" + SPRAT + "\"], \"every\": \"PT1S\"}");

        served.year = 2021;
        await().until(() -> client.get("").get("revision").asInt() == 3);

        json(client.request().delete(source), 200);
        assertThat(client.get("/sources")).isEmpty();
        problem(client.request().post(source + "/checks"), 404);
    }

    @Test
    void stockSmartIsFollowedByNameAndANewAssessmentIsItsSignal() {
        follow("{\"agency\": \"stock-smart\", \"stocks\": [\"atlantic herring - northwestern atlantic coast\"]}");
        assertThat(client.values()).first().isEqualTo("2000=4020.0");
        assertThat(client.get("/stocks").at("/rows/0/species").asText()).isEqualTo("Clupea harengus");

        served.requests.clear();
        assertThat(statusOfCheck()).isEqualTo("unchanged");
        assertThat(served.requests).noneMatch(request -> request.contains("export"));

        served.year = 2021;
        assertThat(statusOfCheck()).isEqualTo("changed");
        assertThat(client.values()).first().isEqualTo("2000=4021.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"agency": "fao", "stocks": ["a"]}                    | agency
            {"agency": "ices"}                                    | stocks
            {"agency": "ices", "ecoregion": "North Sea"}          | ecoregion
            {"agency": "stock-smart", "ecoregion": "Baltic Sea"}  | ecoregion
            {"agency": "ices", "stocks": ["a"], "every": "daily"} | every
            {"agency": "ices", "stocks": ["a"], "url": "x"}       | url
            """)
    void aWrongRequestCallsNoOneAndCreatesNothing(String request, String field) {
        assertThat(Client.blamed(post(request))).containsExactly(field);
        problem(client.request().get(), 404);
        assertThat(served.requests).isEmpty();
    }

    private Response post(String request) {
        return client.request().contentType("application/json").body(request).post("/sources");
    }

    /** Gives the first check. */
    private JsonNode follow(String request) {
        source = "/sources/" + json(post(request), 201).get("id").asText();
        return await().until(
                        () -> client.get("/sources").get(0),
                        each -> !each.get("checking").asBoolean())
                .get("last_check");
    }

    private JsonNode check() {
        return json(client.request().post(source + "/checks?wait=60"), 200);
    }

    private String statusOfCheck() {
        return check().get("status").asText();
    }
}
