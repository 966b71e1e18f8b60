package org.foragewatch.system.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.restassured.response.Response;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.foragewatch.system.Ecosystem;
import org.foragewatch.system.RemoteDataset;
import org.foragewatch.system.Replies;
import org.foragewatch.system.RunningSystem;
import org.foragewatch.system.Traffic;
import org.foragewatch.system.Upstream;
import org.junit.jupiter.api.Test;

class AsyncApiTest {

    private static final ApiDocument DOCUMENT = ApiDocument.read("docs/asyncapi.yaml");
    private static final ObjectMapper JSON = new ObjectMapper();

    @Test
    void everyMessageOnATopicFitsTheDocumentAndEveryDocumentedOneIsSent() throws IOException {
        RemoteDataset demo = RunningSystem.get().dataset("demo");
        demo.awaitFindings(1);
        List<Traffic> traffic = List.of(new Traffic(demo), new Traffic(withEveryKindOfRequest()));

        for (JsonNode channel : DOCUMENT.root().get("channels")) {
            // Shards take a second instance, and InstancesTest checks them.
            if (channel.has("messages") && !channel.at("/messages").has("ShardOffered")) {
                String topic = channel.get("address").asText();
                Map<String, JsonNode> messages = channel.get("messages")
                        .valueStream()
                        .collect(Collectors.toMap(message -> message.get("name").asText(), message -> message));
                Set<String> seen = new TreeSet<>();
                for (Traffic each : traffic) {
                    seen.addAll(check(each.records(topic), messages));
                }
                // It takes a lost record, and OutagesDrillTest loses one.
                messages.remove("org.foragewatch.entries-missed.v1");
                seen.remove("org.foragewatch.entries-missed.v1");
                assertThat(seen).as(topic).hasSameElementsAs(messages.keySet());
            }
        }
    }

    private static RemoteDataset withEveryKindOfRequest() {
        RemoteDataset dataset = RunningSystem.get().newDataset("asyncapi");
        dataset.upload(new Ecosystem(dataset, 1).files());
        Replies.json(
                dataset.request().post("/revisions/" + dataset.upload("stock,name\nsprat,Sprat\n") + "/retraction"),
                201);
        Response ticket = dataset.request()
                .contentType("application/json")
                .body("{\"kind\": \"power\", \"settings\": {\"iterations\": 1000000}}")
                .post("/analyses");
        String analysis = "/analyses/" + Replies.json(ticket, 202).get("id").asText();
        RunningSystem.eventually()
                .until(() -> dataset.get(analysis).get("progress").asDouble() > 0);
        Replies.json(dataset.request().delete(analysis), 200);
        // One dataset's events stay in order, so this finding proves that the cancellation has been passed on.
        dataset.finding("links", dataset.upload("stock,name\nsprat,Brisling\n"));
        Upstream upstream = new Upstream(dataset);
        upstream.send(Upstream.REANALYSIS, "wrong", """
                {"dataset": "%s", "kind": "links", "settings": {"lag": 9}}""".formatted(dataset.name()));
        upstream.send(Upstream.UPDATE, "right", """
                {"dataset": "%s", "files": [{"name": "a.csv", "text": "stock,name\\nsprat,Skipper"}]}""".formatted(dataset.name()));
        RunningSystem.eventually()
                .until(() -> new Traffic(dataset)
                                .records("foragewatch.public.replies")
                                .size()
                        == 2);
        dataset.request().delete().then().statusCode(204);
        RunningSystem.eventually()
                .until(() -> new Traffic(dataset)
                        .records("foragewatch.linked").stream()
                                .anyMatch(record -> record.headers().lastHeader("ce_generation") != null));
        return dataset;
    }

    /** Returns the types of the events. */
    private static Set<String> check(List<ConsumerRecord<String, byte[]>> records, Map<String, JsonNode> messages)
            throws IOException {
        Set<String> types = new TreeSet<>();
        Map<String, Map<Integer, byte[]>> parts = new HashMap<>();
        for (ConsumerRecord<String, byte[]> record : records) {
            ObjectNode headers = JSON.createObjectNode();
            record.headers().forEach(header -> headers.put(header.key(), new String(header.value(), UTF_8)));
            String type = headers.path("ce_type").asText();
            assertThat(messages).containsKey(type);
            ApiDocument.assertFits(headers, messages.get(type).at("/traits/0/headers"), type);
            Map<Integer, byte[]> bodies =
                    parts.computeIfAbsent(headers.get("ce_id").asText(), id -> new TreeMap<>());
            bodies.put(headers.path("ce_part").asInt(0), record.value());
            if (bodies.size() == headers.path("ce_parts").asInt(1)) {
                var joined = new ByteArrayOutputStream();
                bodies.values().forEach(joined::writeBytes);
                var data = new ByteArrayInputStream(joined.toByteArray());
                JsonNode payload = JSON.readTree(headers.has("ce_parts") ? new GZIPInputStream(data) : data);
                ApiDocument.assertFits(payload, messages.get(type).get("payload"), type);
                types.add(type);
            }
        }
        return types;
    }
}
