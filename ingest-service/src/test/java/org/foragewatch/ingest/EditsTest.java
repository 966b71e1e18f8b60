package org.foragewatch.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.ingest.Client.column;
import static org.foragewatch.ingest.Client.json;
import static org.foragewatch.ingest.Client.problem;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.testing.RealServers;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class EditsTest {
    private final Client client = Client.operatorOfANewDataset();

    @Test
    void aPatchKeepsTheOtherSettingsAndAReplacementSaysWhichItDrops() {
        client.putSettings("{\"lag\": 1, \"power\": {\"iterations\": 5}}");

        JsonNode patched = json(patch("/settings", "{\"min_years\": 15, \"power\": {\"iterations\": null}}"), 201);

        assertThat(client.get("/settings"))
                .isEqualTo(Json.object().put("lag", 1).put("min_years", 15));
        assertThat(patched.get("settings_changed").toString()).isEqualTo("""
                [{"name":"min_years","before":null,"after":15},{"name":"power.iterations","before":5,"after":null}]""");
        assertThat(column(json(client.putSettings("{\"min_years\": 15}"), 201).get("settings_changed"), "name"))
                .containsExactly("lag");
        assertThat(client.get("/revisions")
                        .at("/items/0/settings_changed/0/before")
                        .asInt())
                .isEqualTo(1);
    }

    @Test
    void aWrongPatchOrADryRunStoresNothing() {
        client.putSettings("{\"lag\": 1}");

        problem(patch("/settings", "{\"lag\": 9}"), 422);
        assertThat(json(patch("/settings?dry_run=true", "{\"lag\": 2}"), 200).get("settings_changed"))
                .hasSize(1);

        assertThat(client.get("").get("revision").asInt()).isEqualTo(1);
    }

    @Test
    void aPredatorsLinksAreRemovedWhateverItsIdAndReturnIfThatIsRetracted() {
        client.upload("predator,prey\nNorth Cliff / Puffin; 50%,sprat\ncod,sprat\n");

        json(client.request().urlEncodingEnabled(false).delete("/links/north%20cliff%20%2F%20puffin%3B%2050%25"), 201);

        assertThat(column(client.get("/links").get("rows"), "predator")).containsExactly("cod");
        problem(client.request().delete("/links/hake"), 404);
        client.retract(2);
        assertThat(client.get("/links").get("rows")).hasSize(2);
    }

    @Test
    void aTitleMakesNoRevisionAndOutlastsUploads() {
        client.upload(Client.TWO_YEARS);

        assertThat(json(patch("", "{\"title\": \"Østersøen\"}"), 200)
                        .get("revision")
                        .asInt())
                .isEqualTo(1);
        client.append(Client.THIRD_YEAR);

        assertThat(client.get("").get("title").asText()).isEqualTo("Østersøen");
        assertThat(json(patch("", "{\"title\": null}"), 200).get("title").isNull())
                .isTrue();
    }

    @Test
    void anIcesSummaryNamesItsStocksAndSoGetsSuggestionsUntilItsPredatorIsLinked() {
        client.upload("FishStock,AssessmentYear,Year,SSB\ncod.27.24-32,2020,2019,5\nspr.27.22-32,2020,2019,7\n");

        assertThat(column(client.get("/stocks").get("rows"), "name"))
                .containsExactly("Cod, Baltic Sea", "Sprat, Baltic Sea");
        assertThat(column(client.get("/suggestions").get("rows"), "prey")).containsExactly("spr.27.22-32");
        client.upload("predator,prey\ncod.27.24-32,spr.27.22-32\n");
        assertThat(client.get("/suggestions").get("rows")).isEmpty();
    }

    private Response patch(String path, String body) {
        return client.request()
                .contentType("application/merge-patch+json")
                .body(body.getBytes(UTF_8))
                .patch(path);
    }
}
