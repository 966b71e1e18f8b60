package org.foragewatch.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.ingest.Client.THIRD_YEAR;
import static org.foragewatch.ingest.Client.TWO_YEARS;
import static org.foragewatch.ingest.Client.blamed;
import static org.foragewatch.ingest.Client.column;
import static org.foragewatch.ingest.Client.json;
import static org.foragewatch.ingest.Client.problem;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.util.Map;
import java.util.UUID;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.testing.RealServers;
import org.foragewatch.testing.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class TokensTest {
    private final Client operator = Client.operatorOfANewDataset();
    private final String name = "holder-" + UUID.randomUUID();

    Schema schema;

    @ParameterizedTest
    @CsvSource({"GET, /series", "POST, /uploads", "PUT, /settings", "POST, /revisions/1/retraction", "POST, /analyses"})
    void withoutAKnownTokenNothingIsReadOrWritten(String method, String path) {
        Response anonymous = RestAssured.request(method, "/api/v1/datasets/" + operator.dataset() + path);
        Response unknown =
                new Client("fw_unknown", operator.dataset()).request().request(method, path);

        problem(anonymous, 401);
        problem(unknown, 401);
        assertThat(anonymous.header("WWW-Authenticate")).isEqualTo("Bearer");
    }

    @ParameterizedTest
    @CsvSource({"reader, 200, 403, 403", "writer, 200, 201, 403", "admin, 200, 201, 200"})
    void eachRoleMayDoMoreThanTheOneBefore(String role, int reading, int uploading, int listingTokens) {
        operator.upload(TWO_YEARS);
        Client holder = holderOf(Map.of("name", name, "role", role));

        assertThat(holder.request().get("/series").statusCode()).isEqualTo(reading);
        assertThat(holder.append(THIRD_YEAR).statusCode()).isEqualTo(uploading);
        assertThat(holder.api().get("/tokens").statusCode()).isEqualTo(listingTokens);
    }

    @Test
    void aTokenForOneDatasetNeitherSeesNorChangesAnother() {
        Client neighbour = Client.operatorOfANewDataset();
        neighbour.upload(TWO_YEARS);
        Client holder = holderOf(Map.of("name", name, "role", "admin", "dataset", operator.dataset()));
        Client elsewhere = new Client(holder.token(), neighbour.dataset());

        json(holder.upload(TWO_YEARS), 201);

        problem(elsewhere.upload(THIRD_YEAR), 403);
        problem(elsewhere.request().get("/series"), 403);
        problem(holder.api().get("/tokens"), 403);
        assertThat(column(json(holder.api().get("/datasets"), 200), "dataset")).containsExactly(operator.dataset());
    }

    @Test
    void theRevisionLogNamesTheHolderOfTheToken() {
        holderOf(Map.of("name", name, "role", "writer")).upload(TWO_YEARS);

        assertThat(column(operator.get("/revisions").get("items"), "actor")).containsExactly(name);
    }

    @Test
    void aRevokedTokenStopsWorkingAtOnceAndKeepsItsName() {
        Client holder = holderOf(Map.of("name", name, "role", "writer"));
        json(holder.upload(TWO_YEARS), 201);

        json(operator.api().delete("/tokens/" + name), 200);

        problem(holder.append(THIRD_YEAR), 401);
        problem(create(Map.of("name", name, "role", "writer")), 409);
    }

    @Test
    void aTokenIsNeitherListedNorStoredAsItWasGiven() {
        String token = holderOf(Map.of("name", name, "role", "reader")).token();

        assertThat(operator.api().get("/tokens").asString()).contains(name).doesNotContain(token);
        assertThat(schema.query("select access_token::text from access_token where name = ?", name))
                .singleElement()
                .asString()
                .doesNotContain(token);
    }

    @Test
    void aCookieServesForReadingButNotForWriting() {
        operator.upload(TWO_YEARS);
        String dataset = "/api/v1/datasets/" + operator.dataset();
        Map<String, String> cookie = Map.of("foragewatch_token", operator.token());

        json(RestAssured.given().cookies(cookie).get(dataset), 200);
        problem(RestAssured.given().cookies(cookie).post(dataset + "/revisions/1/retraction"), 401);
    }

    @Test
    void aTokenNeedsAKnownRoleAndANameThatIsNotTheOperators() {
        assertThat(blamed(create(Map.of("name", name, "role", "owner")))).containsExactly("role");
        problem(create(Map.of("name", "operator", "role", "reader")), 409);
    }

    private Client holderOf(Map<String, String> particulars) {
        return new Client(json(create(particulars), 201).get("token").asText(), operator.dataset());
    }

    private Response create(Map<String, String> particulars) {
        return operator.api()
                .contentType("application/json")
                .body(Json.write(particulars))
                .post("/tokens");
    }
}
