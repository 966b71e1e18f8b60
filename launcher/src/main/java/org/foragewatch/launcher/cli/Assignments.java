package org.foragewatch.launcher.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Arrays;
import java.util.List;
import org.foragewatch.launcher.CommandFailedException;

/**
 * Reads {@code --set name=value} into a settings object. The server's description of a setting settles what the text
 * alone cannot: whether a comma makes a list, and whether {@code 1.10} is a number or a stock's id. Judging the values
 * is left to the server.
 */
final class Assignments {
    private static final ObjectReader STRICT = Api.JSON.reader().with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private Assignments() {}

    /**
     * The settings that the assignments give; later ones win.
     *
     * @param descriptions a kind's settings, as {@code GET /kinds} lists them
     */
    static ObjectNode parse(List<String> assignments, JsonNode descriptions) {
        ObjectNode settings = Api.JSON.createObjectNode();
        for (String assignment : assignments) {
            String[] sides = assignment.split("=", 2);
            if (sides.length < 2 || sides[0].isBlank()) {
                throw new CommandFailedException("--set takes name=value, not '" + assignment + "'.");
            }
            // Only the first dot nests: the rest may belong to a stock's id, as in reference_levels.her.27.3a47d.
            String[] name = sides[0].strip().split("\\.", 2);
            JsonNode description = descriptions
                    .valueStream()
                    .filter(setting -> setting.path("name").asText().equals(name[0]))
                    .findFirst()
                    .orElse(Api.JSON.missingNode());
            JsonNode value = value(sides[1].strip(), description);
            if (name.length == 1) {
                settings.set(name[0], value);
            } else {
                setEntry(objectAt(settings, name[0]), name[1], value, description);
            }
        }
        return settings;
    }

    /** Where entries are objects, the last dot names one field of an entry, as in rules.gentle.msy. */
    private static void setEntry(ObjectNode entries, String key, JsonNode value, JsonNode description) {
        int dot = key.lastIndexOf('.');
        if (dot > 0 && !value.isObject() && description.path("type").asText().equals("object")) {
            objectAt(entries, key.substring(0, dot)).set(key.substring(dot + 1), value);
        } else {
            entries.set(key, value);
        }
    }

    private static ObjectNode objectAt(ObjectNode parent, String name) {
        return parent.get(name) instanceof ObjectNode object ? object : parent.putObject(name);
    }

    private static JsonNode value(String text, JsonNode description) {
        boolean textual = description.path("type").asText().equals("text");
        JsonNode whole = single(text, textual);
        boolean bare = whole.isTextual() && whole.asText().equals(text);
        if (!bare || !description.path("shape").asText().equals("list")) {
            return whole;
        }
        ArrayNode items = Api.JSON.createArrayNode();
        if (!text.isEmpty()) {
            Arrays.stream(text.split(",", -1)).forEach(item -> items.add(single(item.strip(), textual)));
        }
        return items;
    }

    private static JsonNode single(String text, boolean textual) {
        try {
            // People write .5, which JSON does not allow.
            JsonNode json = STRICT.readTree(text.replaceFirst("^(-?)\\.(?=\\d)", "$10."));
            boolean mistaken = json.isMissingNode() || (textual && (json.isNumber() || json.isBoolean()));
            return mistaken ? TextNode.valueOf(text) : json;
        } catch (JsonProcessingException e) {
            if (text.startsWith("[") || text.startsWith("{")) {
                throw new CommandFailedException(text + " is not valid JSON: " + e.getOriginalMessage(), e);
            }
            return TextNode.valueOf(text);
        }
    }
}
