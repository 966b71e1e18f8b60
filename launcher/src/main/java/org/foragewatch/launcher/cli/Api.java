package org.foragewatch.launcher.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foragewatch.launcher.CommandFailedException;

/** A client of the public HTTP API. A refusal becomes a {@link CommandFailedException} in the server's words. */
final class Api {
    static final ObjectMapper JSON = new ObjectMapper();

    private static final Duration READ_LIMIT = Duration.ofMinutes(3);
    private static final Duration RESTART_LIMIT = Duration.ofMinutes(1);

    private final URI address;
    private final Optional<String> token;
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .connectTimeout(Duration.ofSeconds(10))
            .build();

    Api(URI address, Optional<String> token) {
        this.address = address;
        this.token = token;
    }

    /** The path of a dataset. Its name is checked here because it becomes part of a URL. */
    static String dataset(String name) {
        if (!name.matches("[a-z0-9][a-z0-9-]{0,62}")) {
            throw new CommandFailedException(
                    "'%s' cannot name a dataset: use at most 63 lower-case letters, digits and hyphens, and no hyphen first."
                            .formatted(name));
        }
        return "/datasets/" + name;
    }

    /** A name or an id as one step of a path. */
    static String segment(String text) {
        if (!text.matches("[a-z0-9][a-z0-9-]*")) {
            throw new CommandFailedException(
                    "'%s' is not a name or an id: those hold lower-case letters, digits and hyphens.".formatted(text));
        }
        return text;
    }

    static String query(Map<String, String> parameters) {
        return parameters.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + URLEncoder.encode(entry.getValue(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("&", parameters.isEmpty() ? "" : "?", ""));
    }

    URI address() {
        return address;
    }

    /** The system's health, which a 503 describes too. */
    JsonNode status() throws IOException, InterruptedException {
        return json(send(request("/status").timeout(READ_LIMIT)), Set.of(503));
    }

    JsonNode get(String path) throws IOException, InterruptedException {
        return json(send(request(path).timeout(READ_LIMIT)), Set.of());
    }

    /** Like {@link #get}, for a command that is waiting anyway: it sits out the restart of a service. */
    JsonNode poll(String path) throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(RESTART_LIMIT);
        while (Instant.now().isBefore(deadline)) {
            try {
                var response = http.send(request(path).timeout(READ_LIMIT).build(), BodyHandlers.ofInputStream());
                if (response.statusCode() < 500) {
                    return json(response, Set.of());
                }
                response.body().close();
                Thread.sleep(1000);
            } catch (IOException e) {
                Thread.sleep(1000);
            }
        }
        return get(path);
    }

    JsonNode post(String path, String contentType, BodyPublisher body) throws IOException, InterruptedException {
        return json(send(request(path).header("Content-Type", contentType).POST(body)), Set.of());
    }

    JsonNode post(String path, JsonNode body) throws IOException, InterruptedException {
        return post(path, "application/json", BodyPublishers.ofString(body.toString()));
    }

    JsonNode delete(String path) throws IOException, InterruptedException {
        return json(send(request(path).timeout(READ_LIMIT).DELETE()), Set.of());
    }

    InputStream download(String path) throws IOException, InterruptedException {
        HttpResponse<InputStream> response = send(request(path));
        if (response.statusCode() != 200) {
            throw refusal(response);
        }
        return response.body();
    }

    private HttpRequest.Builder request(String path) {
        var request = HttpRequest.newBuilder(address.resolve("/api/v1" + path));
        token.ifPresent(value -> request.header("Authorization", "Bearer " + value));
        return request;
    }

    private HttpResponse<InputStream> send(HttpRequest.Builder request) throws InterruptedException {
        try {
            return http.send(request.build(), BodyHandlers.ofInputStream());
        } catch (IOException e) {
            throw new CommandFailedException(
                    "ForageWatch did not answer at %s (%s). See ./foragewatch status.".formatted(address, e), e);
        }
    }

    private static JsonNode json(HttpResponse<InputStream> response, Set<Integer> tolerated) throws IOException {
        if (response.statusCode() >= 300 && !tolerated.contains(response.statusCode())) {
            throw refusal(response);
        }
        return JSON.readTree(response.body());
    }

    private static CommandFailedException refusal(HttpResponse<InputStream> response) throws IOException {
        JsonNode problem;
        try {
            problem = JSON.readTree(response.body());
        } catch (JsonProcessingException e) {
            problem = JSON.missingNode();
        }
        List<String> lines = new ArrayList<>();
        String title = problem.path("title").asText("ForageWatch answered with status " + response.statusCode());
        String detail = problem.path("detail").asText(title);
        lines.add(detail);
        if (response.statusCode() == 401) {
            lines.add("Set FORAGEWATCH_TOKEN to the token that the system was started with.");
        }
        // The detail of a refused setting or parameter already is its message.
        problem.path("errors")
                .valueStream()
                .filter(error -> error.hasNonNull("file")
                        || !detail.contains(error.path("message").asText()))
                .forEach(error -> lines.add("  " + describe(error)));
        lines.addAll(PreviewView.lines(problem));
        return new RefusalException(
                response.statusCode(), lines.stream().map(Terminal::printable).collect(Collectors.joining("\n")));
    }

    private static String describe(JsonNode error) {
        String file = error.path("file").asText("");
        String column = error.path("column").asText("");
        long row = error.path("row").asLong();
        String place = Stream.of(
                        file, row > 0 ? "row " + row : "", row > 0 && !column.isEmpty() ? "column " + column : column)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return (place.isEmpty() ? "" : place + ": ") + error.path("message").asText();
    }
}
