package org.foragewatch.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import java.util.Map;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.testing.Datasets;

/** Someone who holds a token, and uses ingest's routes for one dataset. */
record Client(String token, String dataset) {
    static final String HEADER = "stock,year,metric,value,unit\n";
    static final String TWO_YEARS = HEADER + "cod,2000,biomass,10,t\ncod,2001,biomass,11,t\n";
    static final String THIRD_YEAR = HEADER + "cod,2002,biomass,12,t\n";

    static Client operatorOfANewDataset() {
        return new Client("token-of-the-operator", Datasets.freshName());
    }

    RequestSpecification api() {
        return RestAssured.given().basePath("/api/v1").header("Authorization", "Bearer " + token);
    }

    RequestSpecification request() {
        return api().basePath("/api/v1/datasets/" + dataset);
    }

    Response upload(String csv) {
        return upload(csv, Map.of());
    }

    Response upload(String csv, Map<String, ?> options) {
        return request()
                .queryParam("filename", "series.csv")
                .queryParams(options)
                .contentType("text/csv")
                .body(csv.getBytes(UTF_8))
                .post("/uploads");
    }

    Response append(String csv) {
        return upload(csv, Map.of("mode", "append"));
    }

    Response putSettings(String json) {
        return request().contentType("application/json").body(json).put("/settings");
    }

    Response retract(long revision) {
        return request().post("/revisions/" + revision + "/retraction");
    }

    JsonNode get(String path) {
        return json(request().get(path), 200);
    }

    /** The rows that {@code /series} gives for a query, as {@code year=value}. */
    List<String> values(String query) {
        return valuesOf(get("/series?" + query));
    }

    List<String> values() {
        return valuesOf(get("/series"));
    }

    private static List<String> valuesOf(JsonNode series) {
        return series.get("rows")
                .valueStream()
                .map(row -> row.get("year") + "=" + row.get("value").asDouble())
                .toList();
    }

    static JsonNode json(Response reply, int status) {
        assertThat(reply.statusCode()).as(reply.asString()).isEqualTo(status);
        return Json.read(reply.asString(), JsonNode.class);
    }

    static JsonNode problem(Response reply, int status) {
        JsonNode problem = json(reply, status);
        assertThat(reply.contentType()).startsWith("application/problem+json");
        return problem;
    }

    /** The fields, options or columns that a 422 blames. */
    static List<String> blamed(Response reply) {
        return column(problem(reply, 422).get("errors"), "column");
    }

    static List<String> column(JsonNode rows, String name) {
        return rows.valueStream().map(row -> row.get(name).asText()).toList();
    }
}
