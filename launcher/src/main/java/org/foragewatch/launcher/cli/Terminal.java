package org.foragewatch.launcher.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The one way to the user's screen. Text from files and servers passes here, so it can never drive the terminal. */
final class Terminal {
    // Controls, line and paragraph separators, and the marks that reorder text.
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");

    private final PrintWriter out;
    private final PrintWriter err;

    Terminal(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    /** Spells out control characters as JSON does, so that JSON stays valid and means the same. */
    static String printable(String text) {
        return CONTROL.matcher(text)
                .replaceAll(match -> "\\\\u%04x".formatted((int) match.group().charAt(0)));
    }

    /** One line of the command's result. */
    void print(String line) {
        out.println(printable(line));
        out.flush();
    }

    /** One line of progress or of an error, which a pipe does not receive. */
    void note(String line) {
        err.println(printable(line));
        err.flush();
    }

    /** Some fields of each object in a list, under their names. */
    void table(JsonNode objects, List<String> fields, String ifEmpty) {
        if (objects.isEmpty()) {
            print(ifEmpty);
            return;
        }
        Stream<List<String>> rows = objects.valueStream()
                .map(object -> fields.stream()
                        .map(field -> object.path(field).asText(""))
                        .toList());
        table(Stream.concat(Stream.of(fields), rows).toList());
    }

    /** Rows in aligned columns. */
    void table(List<List<String>> rows) {
        aligned(rows).forEach(this::print);
    }

    static List<String> aligned(List<List<String>> rows) {
        List<List<String>> cells = rows.stream()
                .map(row -> row.stream().map(Terminal::printable).toList())
                .toList();
        int[] widths = new int[cells.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : cells) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : cells) {
            var line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column);
                line.append("  ").append(cell).append(" ".repeat(widths[column] - cell.length()));
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }
}
