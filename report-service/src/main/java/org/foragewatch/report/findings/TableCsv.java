package org.foragewatch.report.findings;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.foragewatch.events.Finding;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.web.Problem;
import org.jspecify.annotations.Nullable;

/** A finding's table as CSV. */
public final class TableCsv {

    private static final Pattern FORMULA = Pattern.compile("(?s)[\\t\\r].*|\\s*[=+\\-@].*");

    private TableCsv() {}

    public static Response download(Finding finding, String table) {
        if (!finding.tables().containsKey(table)) {
            String known = finding.tables().isEmpty()
                    ? "It has none: " + finding.reason()
                    : "It has " + String.join(", ", finding.tables().keySet()) + ".";
            throw Problem.notFound("The %s finding has no table %s. %s".formatted(finding.kind(), table, known))
                    .asException();
        }
        // Every part of the name is one of ours or has passed the rule for names.
        String file = "%s-r%d-%s.%s.csv".formatted(finding.dataset(), finding.revision(), finding.kind(), table);
        return Response.ok(write(finding, table), "text/csv; charset=utf-8")
                .header("Content-Disposition", "attachment; filename=\"" + file + "\"")
                .build();
    }

    public static String write(Finding finding, String table) {
        List<String> columns = requireNonNull(finding.columns().get(table));
        StringBuilder text = new StringBuilder();
        try (CSVPrinter csv = new CSVPrinter(text, CSVFormat.RFC4180);
                MappingIterator<ObjectNode> rows = Json.MAPPER
                        .readerFor(ObjectNode.class)
                        .readValues(requireNonNull(finding.tables().get(table)).text())) {
            csv.printRecord(columns);
            while (rows.hasNext()) {
                ObjectNode row = rows.next();
                csv.printRecord(
                        columns.stream().map(column -> cell(row.path(column))).toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** An apostrophe keeps a spreadsheet from running text as a formula; numbers, negative or not, need none. */
    private static @Nullable String cell(JsonNode value) {
        if (value.isNull() || value.isMissingNode()) {
            return null;
        }
        if (value.isTextual()) {
            return FORMULA.matcher(value.textValue()).matches() ? "'" + value.textValue() : value.textValue();
        }
        return value.toString();
    }
}
