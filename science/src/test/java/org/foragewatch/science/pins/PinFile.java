package org.foragewatch.science.pins;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.foragewatch.science.analysis.Json;

/** A JSON file of pins among the module's sources. */
record PinFile(Path path) {
    static final Path FOLDER = Path.of("src/test/resources/pins");

    static PinFile named(String name) {
        return new PinFile(FOLDER.resolve(name + ".json"));
    }

    boolean exists() {
        return Files.exists(path);
    }

    ObjectNode read() {
        try {
            return Json.read(Files.readString(path), ObjectNode.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Gives each member a line of its own, down to that depth. */
    void write(JsonNode json, int depth) throws IOException {
        Files.createDirectories(path.getParent());
        Files.writeString(path, print(json, depth, "") + "\n");
    }

    private static String print(JsonNode json, int depth, String indent) {
        if (depth == 0 || !json.isObject() || json.isEmpty()) {
            return json.toString();
        }
        String inner = indent + "  ";
        return json.propertyStream()
                .map(member -> inner + Json.write(member.getKey()) + ": " + print(member.getValue(), depth - 1, inner))
                .collect(joining(",\n", "{\n", "\n" + indent + "}"));
    }
}
