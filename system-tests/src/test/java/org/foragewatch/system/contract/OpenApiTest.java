package org.foragewatch.system.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foragewatch.system.Ecosystem;
import org.foragewatch.system.Modules;
import org.foragewatch.system.RemoteDataset;
import org.foragewatch.system.Replies;
import org.foragewatch.system.RunningSystem;
import org.foragewatch.system.Traffic;
import org.foragewatch.system.Upstream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

// First, because its rebuild sends again every dataset that earlier tests have left.
@Order(1)
class OpenApiTest {

    private static final ApiDocument DOCUMENT =
            ApiDocument.read("report-service/src/main/resources/META-INF/openapi.yaml");
    private static final List<String> METHODS = List.of("GET", "POST", "PUT", "DELETE", "PATCH");
    private static final String DATASET = "/datasets/{dataset}";

    private final Map<String, Object> values = new HashMap<>(Map.of("kind", "links", "table", "links"));
    private final Set<String> called = new TreeSet<>();

    @Test
    void theDocumentHasExactlyTheRoutesThatTheServicesDeclare() {
        Stream<String> declared = Stream.of("report-service", "ingest-service")
                .flatMap(module -> Modules.classesOf(module).stream())
                .flatMap(type -> type.getMethods().stream())
                .flatMap(method -> METHODS.stream()
                        .filter(verb -> method.isAnnotatedWith("jakarta.ws.rs." + verb))
                        .map(verb -> verb + " /"
                                + method.getAnnotationOfType("jakarta.ws.rs.Path")
                                        .get("value")
                                        .orElseThrow()));

        assertThat(documented())
                .hasSameElementsAs(
                        Stream.concat(declared, Stream.of("GET /openapi.json")).toList());
    }

    @Test
    void everyDocumentedRouteAnswersAsItsSchemaSays() throws IOException, InterruptedException {
        RunningSystem system = RunningSystem.get();
        RemoteDataset dataset = system.newDataset("openapi");
        call(system.api(), "POST /admin/rebuild", 202);
        values.put("dataset", dataset.name());
        write(dataset);
        administer(dataset);
        edit(dataset);
        call(system.api(), "POST /admin/refresh/{dataset}", 202);

        for (String route : documented()) {
            if (route.startsWith("GET") && !route.endsWith("/events")) {
                call(system.api(), route, 200);
            }
        }
        listen(dataset);

        call(system.api().queryParam("min_revision", 99), "GET " + DATASET + "/findings/{kind}", 202);
        call(system.api().queryParam("revision", 99), "GET " + DATASET + "/export", 404);
        call(system.anonymous(), "POST " + DATASET + "/uploads", 401);
        call(csv(system, "stock,year,metric,value\ncod,soon,ssb,1\n"), "POST " + DATASET + "/uploads", 422);
        call(system.api(), "DELETE " + DATASET, 204);
        assertThat(called).isEqualTo(documented());

        values.put("dataset", "demo");
        for (JsonNode standing : system.dataset("demo").awaitFindings(1)) {
            values.put("kind", standing.get("kind").asText());
            call(system.api(), "GET " + DATASET + "/findings/{kind}", 200);
        }
    }

    @Test
    void theServedDocumentIsThisOneAndListsEveryUploadOption() {
        RunningSystem system = RunningSystem.get();
        JsonNode served = Replies.json(system.anonymous().get("/openapi.json"), 200);

        assertThat(served.findValuesAsText("operationId"))
                .hasSameElementsAs(DOCUMENT.root().findValuesAsText("operationId"));
        assertThat(served.get("paths")
                        .get(DATASET + "/uploads")
                        .at("/post/parameters")
                        .findValuesAsText("name"))
                .containsAll(
                        Replies.json(system.api().get("/upload-options"), 200).findValuesAsText("name"));
    }

    /** Makes every kind of write, and leaves a history and a finished reanalysis to read. */
    private void write(RemoteDataset dataset) {
        RunningSystem system = dataset.system();
        dataset.finding("links", dataset.upload(new Ecosystem(dataset, 1).files()));
        call(csv(system, "predator,prey,role\ncod-0,herring,primary\n"), "POST " + DATASET + "/uploads", 201);
        dataset.finding("links", 2);
        values.put("revision", 2);
        call(system.api(), "POST " + DATASET + "/revisions/{revision}/retraction", 201);
        call(json(system, "{\"power\": {\"iterations\": 2}}"), "PUT " + DATASET + "/settings", 201);
        Response ticket = call(json(system, "{\"kind\": \"links\"}"), "POST " + DATASET + "/analyses", 202);
        values.put("id", ticket.path("id"));
        RunningSystem.eventually()
                .until(() -> dataset.get("/analyses/" + values.get("id")).hasNonNull("finding"));
        call(system.api(), "DELETE " + DATASET + "/analyses/{id}", 200);
        dataset.awaitFindings(4);
    }

    /** No agency is listening, so the source's checks fail. */
    private void edit(RemoteDataset dataset) {
        RunningSystem system = dataset.system();
        call(json(system, "{\"title\": \"A sea\"}"), "PATCH " + DATASET, 200);
        call(json(system, "{\"power\": {\"iterations\": 3}}"), "PATCH " + DATASET + "/settings", 201);
        dataset.upload("predator,prey\nseal,sprat\n");
        values.put("predator", "seal");
        Response unlinked = call(system.api(), "DELETE " + DATASET + "/links/{predator}", 201);
        dataset.awaitFindings(unlinked.jsonPath().getLong("revision"));
        Response source = call(
                json(system, "{\"agency\": \"ices\", \"stocks\": [\"spr.27.4\"]}"),
                "POST " + DATASET + "/sources",
                201);
        Object analysis = values.put("id", source.path("id"));
        call(system.api().queryParam("wait", 60), "POST " + DATASET + "/sources/{id}/checks", 200);
        call(system.api(), "GET " + DATASET + "/sources", 200);
        call(system.api(), "DELETE " + DATASET + "/sources/{id}", 200);
        values.put("id", analysis);
        String code = call(system.api(), "POST /admin/sign-in-codes", 200).path("code");
        call(json(system, "{\"code\": \"" + code + "\"}"), "POST /sign-in", 200);
        call(json(system, "{\"code\": \"" + code + "\"}"), "POST /sign-in", 410);
    }

    /** Makes the writes that need the role admin. The subscription's URL is the system's own, which refuses it. */
    private void administer(RemoteDataset dataset) {
        RunningSystem system = dataset.system();
        values.put("name", dataset.name());
        call(json(system, "{\"name\": \"" + dataset.name() + "\", \"role\": \"reader\"}"), "POST /tokens", 201);
        call(system.api(), "DELETE /tokens/{name}", 200);
        Response hook = call(
                json(system, "{\"url\": \"" + system.baseUrl() + "/hook\"}"), "POST " + DATASET + "/webhooks", 201);
        dataset.finding("links", dataset.upload("stock,name\nsprat,Sprat\n"));
        Object analysis = values.put("id", hook.path("id"));
        call(system.api(), "DELETE " + DATASET + "/webhooks/{id}", 200);
        new Upstream(dataset).send(Upstream.UPDATE, " ", "{}");
        values.put(
                "id",
                RunningSystem.eventually()
                        .until(
                                () -> system.api()
                                        .get("/admin/dead-letters")
                                        .path("find { it.key == '" + dataset.name() + "' }?.id"),
                                Objects::nonNull));
        call(system.api(), "POST /admin/dead-letters/{id}/replay", 202);
        values.put("id", analysis);
    }

    /** A stream has no end, so its first events stand for the reply. */
    private void listen(RemoteDataset dataset) throws IOException, InterruptedException {
        String route = "GET " + DATASET + "/events";
        JsonNode schema = responses(route).at("/200/content/text~1event-stream/schema");
        assertThat(new Traffic(dataset).liveEvents(4))
                .isNotEmpty()
                .allSatisfy(data -> ApiDocument.assertFits(data, schema, "a live event"));
        called.add(route);
    }

    private Response call(RequestSpecification request, String route, int status) {
        String[] parts = route.split(" ");
        String path =
                Pattern.compile("\\{(\\w+)}").matcher(parts[1]).replaceAll(name -> "" + values.get(name.group(1)));
        Response reply = request.request(parts[0], path);
        assertThat(reply.statusCode()).as(() -> route + ": " + reply.asString()).isEqualTo(status);
        JsonNode responses = responses(route);
        String type = reply.contentType().split(";")[0];
        JsonNode content = responses
                .path(responses.has("" + status) ? "" + status : "default")
                .path("content");
        if (status != 204) {
            assertThat(content.fieldNames()).toIterable().as(route).contains(type);
        }
        if (type.endsWith("json")) {
            ApiDocument.assertFits(
                    Replies.json(reply, status), content.path(type).path("schema"), route);
        }
        called.add(route);
        return reply;
    }

    private static RequestSpecification csv(RunningSystem system, String text) {
        return system.api().multiPart("file", "table.csv", text.getBytes(UTF_8));
    }

    private static RequestSpecification json(RunningSystem system, String text) {
        return system.api().contentType("application/json").body(text);
    }

    private static JsonNode responses(String route) {
        String[] parts = route.split(" ");
        return DOCUMENT.root()
                .get("paths")
                .get(parts[1])
                .get(parts[0].toLowerCase(Locale.ROOT))
                .get("responses");
    }

    private static Set<String> documented() {
        return DOCUMENT.root()
                .get("paths")
                .propertyStream()
                .flatMap(path -> METHODS.stream()
                        .filter(verb -> path.getValue().has(verb.toLowerCase(Locale.ROOT)))
                        .map(verb -> verb + " " + path.getKey()))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
