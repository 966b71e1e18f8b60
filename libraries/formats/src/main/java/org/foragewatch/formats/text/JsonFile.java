package org.foragewatch.formats.text;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.science.analysis.Json;

/** A JSON file, read as a stream: a list of rows, one row a line, or an object whose members are tables. */
public final class JsonFile {

    static final Pattern OPENING = Pattern.compile("\\{|\\[\\s*[\\[{\\]]");

    private final TextFile text;
    private final List<String> tableMembers = new ArrayList<>();
    private final Set<String> objectMembers = new HashSet<>();
    private String type = "";
    private boolean list;
    private int values;

    JsonFile(TextFile text) {
        this.text = text;
        parse(parser -> {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (values++ == 0 && token == JsonToken.START_OBJECT) {
                    outline(parser);
                } else {
                    list |= token == JsonToken.START_ARRAY;
                    parser.skipChildren();
                }
            }
        });
    }

    /** Work on a parser that stands before the first token. */
    public interface Walk {
        void over(JsonParser parser) throws IOException;
    }

    public void parse(Walk walk) {
        try (JsonParser parser = Json.MAPPER.createParser(text.open())) {
            walk.over(parser.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION));
        } catch (JsonProcessingException e) {
            JsonLocation where = e.getLocation();
            String cause = e.getOriginalMessage().replaceAll(" \\((?:start marker|for \\w+ starting) at .*", "");
            throw new BadFileException(
                    where == null ? null : where.getLineNr(), null, "The file is not valid JSON: " + cause);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Moves a new parser to the value of one member of the outermost object. */
    public static void seek(JsonParser parser, String member) throws IOException {
        parser.nextToken();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            boolean found = parser.currentName().equals(member);
            parser.nextToken();
            if (found) {
                return;
            }
            parser.skipChildren();
        }
        throw new BadFileException("The JSON lacks the member " + member);
    }

    /** The outermost object's {@code type}, which marks GeoJSON; else empty. */
    public String type() {
        return type;
    }

    public boolean hasObject(String member) {
        return objectMembers.contains(member);
    }

    /** Its tables, by member name. */
    public Map<String, Grid> tables() {
        Map<String, Grid> tables = new LinkedHashMap<>();
        if (list || values > 1) {
            tables.put("", new JsonGrid(this, null));
        } else {
            tableMembers.forEach(member -> tables.put(member, new JsonGrid(this, member)));
        }
        return tables;
    }

    private void outline(JsonParser parser) throws IOException {
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String member = parser.currentName();
            JsonToken value = parser.nextToken();
            if (value == JsonToken.START_ARRAY) {
                boolean rows = false;
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    rows |= parser.currentToken() == JsonToken.START_OBJECT;
                    parser.skipChildren();
                }
                if (rows) {
                    tableMembers.add(member);
                }
            } else if (value == JsonToken.START_OBJECT) {
                objectMembers.add(member);
                parser.skipChildren();
            } else if (member.equals("type")) {
                type = parser.getText();
            }
        }
    }
}
