package org.foragewatch.launcher.local;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.foragewatch.launcher.CommandFailedException;

/** Where each process listens. The inner ports are picked free once, and kept for as long as they stay free. */
public final class Ports {
    static final String LOOPBACK = "127.0.0.1";
    private static final String CONTROLLER = "kafka_controller";
    private static final ObjectMapper JSON = new ObjectMapper();

    // Below the range that outgoing connections draw from, one of which could take a restarting child's port.
    private static final int LOWEST = 20_000;
    private static final int HIGHEST = 32_000;

    private final JsonNode ports;

    private Ports(JsonNode ports) {
        this.ports = ports;
    }

    public static Ports read(Home home) throws IOException {
        return new Ports(
                Files.exists(home.portsFile()) ? JSON.readTree(home.portsFile().toFile()) : JSON.createObjectNode());
    }

    static Ports assign(Home home, int frontDoor) throws IOException {
        requireFree(frontDoor);
        JsonNode previous = read(home).ports;
        ObjectNode ports = JSON.createObjectNode().put(Component.REPORT.toString(), frontDoor);
        Set<Integer> taken = new HashSet<>(Set.of(frontDoor));
        for (String name : List.of("postgres", "kafka", CONTROLLER, "ingest", "linking", "fitting", "simulation")) {
            int port = previous.path(name).asInt();
            while (port == 0 || !taken.add(port) || !isFree(port)) {
                port = ThreadLocalRandom.current().nextInt(LOWEST, HIGHEST);
            }
            ports.put(name, port);
        }
        Home.write(home.portsFile(), ports.toPrettyString() + "\n");
        return new Ports(ports);
    }

    public int of(Component component) {
        return ports.path(component.toString()).asInt();
    }

    public String address(Component component) {
        return LOOPBACK + ":" + of(component);
    }

    String url(Component service) {
        return "http://" + address(service);
    }

    int kafkaController() {
        return ports.path(CONTROLLER).asInt();
    }

    private static void requireFree(int port) {
        try {
            bind(port);
        } catch (IOException e) {
            throw new CommandFailedException(
                    "Port %d is taken or not allowed (%s). Stop what uses it, or set FORAGEWATCH_PORT to another."
                            .formatted(port, e.getMessage()),
                    e);
        }
    }

    private static boolean isFree(int port) {
        try {
            bind(port);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static void bind(int port) throws IOException {
        try (var socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        }
    }
}
