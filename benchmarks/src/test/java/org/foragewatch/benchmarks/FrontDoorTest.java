package org.foragewatch.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.foragewatch.science.analysis.Json;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class FrontDoorTest {

    private final List<String> asked = new CopyOnWriteArrayList<>();
    private HttpServer server;
    private FrontDoor door;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.start();
        door = new FrontDoor(
                URI.create("http://127.0.0.1:" + server.getAddress().getPort()), "token");
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void everyKindIsAskedForBeforeAnyHasAnswered() throws InterruptedException {
        List<HttpExchange> held = new ArrayList<>();
        server.createContext("/", exchange -> {
            asked.add(exchange.getRequestURI().toString());
            held.add(exchange);
            if (held.size() == 2) {
                answer(held.get(0), 200);
                answer(held.get(1), 200);
            }
        });

        door.await("seals", List.of("power", "pairs"), 7);

        assertThat(asked)
                .containsExactlyInAnyOrder(
                        "/api/v1/datasets/seals/findings/power?min_revision=7&wait=120",
                        "/api/v1/datasets/seals/findings/pairs?min_revision=7&wait=120");
    }

    @Test
    void aFindingThatStaysPendingIsGivenUpOn() {
        server.createContext("/", exchange -> {
            asked.add(exchange.getRequestURI().toString());
            answer(exchange, 202);
        });

        assertThatThrownBy(() -> door.await("seals", List.of("power"), 7))
                .hasMessage("No power finding came in 600 seconds");
        assertThat(asked).hasSize(5);
    }

    @Test
    void anErrorDoesNotPassForAFinding() {
        server.createContext("/", exchange -> answer(exchange, 500));

        assertThatThrownBy(() -> door.await("seals", List.of("power"), 7))
                .hasMessage("The power finding was answered 500");
    }

    @Test
    void aFailedReanalysisDoesNotPassForAFastOne() {
        server.createContext("/", exchange -> {
            asked.add(exchange.getRequestMethod() + " " + exchange.getRequestURI());
            byte[] body =
                    "{\"id\": \"7\", \"status\": \"failed\", \"finding\": {\"reason\": \"No luck.\"}}".getBytes(UTF_8);
            exchange.sendResponseHeaders(exchange.getRequestMethod().equals("POST") ? 202 : 200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });

        assertThatThrownBy(() -> door.reanalyse("seals", "harvest", Json.object()))
                .hasMessage("A reanalysis is failed, not done. No luck.");
        assertThat(asked)
                .containsExactly(
                        "POST /api/v1/datasets/seals/analyses", "GET /api/v1/datasets/seals/analyses/7?wait=120");
    }

    private static void answer(HttpExchange exchange, int status) throws IOException {
        exchange.sendResponseHeaders(status, -1);
        exchange.close();
    }
}
