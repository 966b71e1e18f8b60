package org.foragewatch.science.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.foragewatch.science.ReferenceData;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.analysis.Table;
import org.foragewatch.science.linking.Study;

/**
 * Another implementation's tables, in files called {@code KIND.TABLE.csv} or {@code KIND.TABLE.VARIANT.csv}. A real
 * number passes within either tolerance. All else must be equal, and a blank cell must be blank.
 */
public record ExpectedTables(Path folder, String kind, double absolute, double relative, Scope scope) {

    private static final List<String> KEYS = List.of("stock", "predator", "rule", "prey", "form", "group", "year");

    /** What is compared: the tables and columns whose names match these regular expressions, and perhaps blanks. */
    public record Scope(String tables, String columns, boolean blanks) {}

    public ExpectedTables(Path folder, String kind, double absolute, double relative) {
        this(folder, kind, absolute, relative, new Scope(".*", ".*", true));
    }

    public ExpectedTables only(String tables, String columns) {
        return new ExpectedTables(folder, kind, absolute, relative, new Scope(tables, columns, scope.blanks));
    }

    /** For files that leave out the values that are too noisy to compare. */
    public ExpectedTables exceptBlanks() {
        return new ExpectedTables(folder, kind, absolute, relative, new Scope(scope.tables, scope.columns, false));
    }

    /** The folder of a kind's R script, with the {@code input} and {@code expected} that it wrote. */
    public static Path independent(String kind) {
        return Path.of("src/test/resources/independent", kind);
    }

    /**
     * Compares every table that has a file, and returns their names.
     *
     * @param variant empty for the default settings
     */
    public List<String> assertMatchedBy(Result result, String variant) {
        List<String> tables = result.tables().stream()
                .map(Table::name)
                .filter(table -> table.matches(scope.tables) && Files.exists(file(table, variant)))
                .toList();
        tables.forEach(table -> assertRows(Study.table(result, table), ReferenceData.rows(file(table, variant))));
        return tables;
    }

    private Path file(String table, String variant) {
        return folder.resolve(kind + "." + table + (variant.isEmpty() ? "" : "." + variant) + ".csv");
    }

    private void assertRows(List<JsonNode> actual, List<Map<String, String>> expected) {
        assertThat(actual).hasSameSizeAs(expected);
        for (Map<String, String> wanted : expected) {
            String[] key = KEYS.stream()
                    .filter(wanted::containsKey)
                    .flatMap(column -> Stream.of(column, wanted.get(column)))
                    .toArray(String[]::new);
            JsonNode row = Study.row(actual, key);
            wanted.forEach((column, cell) -> {
                if (!column.matches(scope.columns) || (cell.isEmpty() && !scope.blanks)) {
                    return;
                }
                if (row.required(column).isFloatingPointNumber() && !cell.isEmpty()) {
                    Study.assertCell(row, wanted, column, absolute, relative);
                } else {
                    assertThat(row.get(column).asText(""))
                            .as("%s of %s", column, row)
                            .isEqualToIgnoringCase(cell);
                }
            });
        }
    }
}
