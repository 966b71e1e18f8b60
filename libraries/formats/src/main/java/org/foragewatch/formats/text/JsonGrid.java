package org.foragewatch.formats.text;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.foragewatch.formats.log.BadFileException;
import org.jspecify.annotations.Nullable;

/** A list of JSON objects as a grid, under a header made of every name that any of them uses. */
final class JsonGrid implements Grid {

    private static final int MAX_COLUMNS = 4000;

    private final JsonFile file;
    private final @Nullable String member;
    private final Map<String, Integer> columns = new LinkedHashMap<>();

    /** @param member where the list is; null if the file is the list */
    JsonGrid(JsonFile file, @Nullable String member) {
        this.file = file;
        this.member = member;
        eachObject((row, object) -> {
            object.fieldNames().forEachRemaining(name -> columns.putIfAbsent(name, columns.size()));
            if (columns.size() > MAX_COLUMNS) {
                throw new BadFileException(row, null, "The objects use more than " + MAX_COLUMNS + " different names");
            }
            return true;
        });
    }

    private interface ObjectVisitor {
        boolean visit(int row, JsonNode object);
    }

    @Override
    public void scan(Predicate<Line> visitor) {
        if (visitor.test(new Line(1, columns.keySet().toArray(String[]::new), Line.NO_NUMBERS))) {
            eachObject((row, object) -> {
                Line line = line(row, object);
                return line.isBlank() || visitor.test(line);
            });
        }
    }

    @Override
    public boolean impliesDecimalPoint() {
        return true;
    }

    private Line line(int row, JsonNode object) {
        String[] cells = new String[columns.size()];
        BitSet numbers = new BitSet();
        columns.forEach((name, column) -> {
            JsonNode value = object.path(name);
            cells[column] = Cells.clean(text(value));
            numbers.set(column, value.isNumber());
        });
        return new Line(row, cells, numbers);
    }

    private static String text(JsonNode value) {
        if (value.isArray()) {
            StringJoiner items = new StringJoiner(";");
            value.forEach(item -> items.add(text(item)));
            return items.toString();
        }
        return value.isObject() ? value.toString() : value.asText("");
    }

    /** A row's number is its line, or its place in the list where rows share a line. */
    private void eachObject(ObjectVisitor visitor) {
        file.parse(parser -> {
            if (member == null) {
                parser.nextToken();
            } else {
                JsonFile.seek(parser, member);
            }
            boolean bracketed = parser.currentToken() == JsonToken.START_ARRAY;
            JsonToken token = bracketed ? parser.nextToken() : parser.currentToken();
            for (int place = 1; token != null && token != JsonToken.END_ARRAY; token = parser.nextToken()) {
                int row = Math.max(place++, parser.currentTokenLocation().getLineNr());
                if (token != JsonToken.START_OBJECT) {
                    throw new BadFileException(row, null, "Each row must be an object of columns and values");
                }
                if (!visitor.visit(row, parser.readValueAsTree())) {
                    return;
                }
            }
            if (member == null && bracketed && parser.nextToken() != null) {
                throw new BadFileException(
                        parser.currentTokenLocation().getLineNr(), null, "More follows the list of rows");
            }
        });
    }
}
