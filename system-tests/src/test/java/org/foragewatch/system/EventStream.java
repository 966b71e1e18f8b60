package org.foragewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.system.Replies.parse;
import static org.foragewatch.system.RunningSystem.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A dataset's server-sent events, collected as they arrive. */
final class EventStream implements AutoCloseable {
    private final List<Event> events = new CopyOnWriteArrayList<>();
    private final Stream<String> lines;

    record Event(String id, String name, JsonNode data) {
        boolean is(String wanted, long revision) {
            return name.equals(wanted) && data.path("revision").asLong() == revision;
        }
    }

    EventStream(RemoteDataset dataset, @Nullable String lastEventId) throws IOException, InterruptedException {
        var request = HttpRequest.newBuilder(
                        URI.create(dataset.system().baseUrl() + "/api/v1/datasets/" + dataset.name() + "/events"))
                .version(HttpClient.Version.HTTP_1_1)
                .timeout(RunningSystem.PATIENCE);
        if (lastEventId != null) {
            request.header("Last-Event-ID", lastEventId);
        }
        HttpResponse<Stream<String>> response =
                HttpClient.newHttpClient().send(request.build(), BodyHandlers.ofLines());
        assertThat(response.headers().firstValue("Content-Type").orElse("")).startsWith("text/event-stream");
        lines = response.body();
        var connected = new CountDownLatch(1);
        Map<String, String> fields = new HashMap<>();
        CompletableFuture.runAsync(
                () -> lines.forEach(line -> {
                    connected.countDown();
                    read(line, fields);
                }),
                reader -> new Thread(reader).start());
        assertThat(connected.await(RunningSystem.PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .isTrue();
    }

    private void read(String line, Map<String, String> fields) {
        String[] field = line.split(": ?", 2);
        if (field.length == 2) {
            fields.put(field[0], field[1]);
        } else {
            if (fields.containsKey("data")) {
                events.add(new Event(fields.getOrDefault("id", ""), fields.get("event"), parse(fields.get("data"))));
            }
            fields.clear();
        }
    }

    List<Event> events() {
        return List.copyOf(events);
    }

    Event await(Predicate<Event> wanted) {
        return eventually()
                .until(() -> events.stream().filter(wanted).findFirst(), Optional::isPresent)
                .orElseThrow();
    }

    @Override
    public void close() {
        lines.close();
    }
}
