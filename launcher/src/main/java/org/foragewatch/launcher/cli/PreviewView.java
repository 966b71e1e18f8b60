package org.foragewatch.launcher.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** How the tables of an upload begin, and the map that is proposed for each, as text. */
final class PreviewView {

    private PreviewView() {}

    /** Empty for a reply without previews. */
    static List<String> lines(JsonNode reply) {
        List<String> lines = new ArrayList<>();
        for (JsonNode preview : reply.path("previews")) {
            lines.add(preview.path("file").asText() + " begins:");
            lines.addAll(Terminal.aligned(Stream.concat(
                            Stream.of(preview.path("headings")),
                            preview.path("rows").valueStream())
                    .map(row -> row.valueStream().map(JsonNode::asText).toList())
                    .toList()));
            if (preview.hasNonNull("map")) {
                lines.add("A map that may fit it: --map '%s'"
                        .formatted(preview.path("map").asText().replace("'", "'\\''")));
            }
        }
        return lines;
    }
}
