package org.foragewatch.science.description;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import org.foragewatch.science.analysis.Analysis;

/** The dashboard's {@code tables.d.ts}: the type of each table's rows. */
final class DashboardTypes {

    private DashboardTypes() {}

    static String of(List<Analysis<?, ?>> analyses) {
        String kinds = analyses.stream()
                .map(analysis -> "    \"%s\": %s;\n".formatted(analysis.about().kind(), typeName(analysis)))
                .collect(joining());
        return "// Generated from the kinds' descriptions by GeneratedFilesTest; see CONTRIBUTING.md.\n"
                + "declare namespace Tables {\n  interface ByKind {\n" + kinds + "  }\n"
                + analyses.stream().map(DashboardTypes::tables).collect(joining()) + "}\n";
    }

    private static String tables(Analysis<?, ?> analysis) {
        return analysis.description().tables().stream()
                .map(table -> table.columns().stream()
                        .map(column -> column.name() + ": " + type(column))
                        .collect(joining("; ", "    " + table.name() + ": { ", " }[];\n")))
                .collect(joining("", "\n  interface " + typeName(analysis) + " {\n", "  }\n"));
    }

    private static String type(ColumnDescription column) {
        String type = switch (column.type()) {
            case INTEGER, NUMBER -> "number";
            case BOOLEAN -> "boolean";
            case STRING -> "string";
        };
        return column.nullable() ? type + " | null" : type;
    }

    private static String typeName(Analysis<?, ?> analysis) {
        return Arrays.stream(analysis.about().kind().split("-"))
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(joining());
    }
}
