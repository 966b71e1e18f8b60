package org.foragewatch.science.description;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.linking.LinkSettings;
import org.foragewatch.science.settings.SettingDescription;
import org.foragewatch.science.settings.SettingsSchema;

/** The generated parts of a kind's page in docs/methods. */
final class MethodPage {

    private static final List<SettingDescription> LINKING =
            SettingsSchema.of(LinkSettings.class).describe();
    private static final int LONGEST_DEFAULT = 60;

    private MethodPage() {}

    /** The page with its tables of settings and columns written anew, between their marks. */
    static String updated(String page, Analysis<?, ?> analysis) {
        String withSettings = replace(page, "settings", settings(analysis));
        return replace(withSettings, "tables", tables(analysis.description()));
    }

    private static String replace(String page, String part, String text) {
        String opening = "<!-- generated: " + part + " -->\n";
        int start = page.indexOf(opening);
        int end = page.indexOf("<!-- end of generated -->", start);
        if (start < 0 || end < 0) {
            throw new IllegalArgumentException("The page needs the lines " + opening + "<!-- end of generated -->");
        }
        return page.substring(0, start) + opening + "\n" + text + "\n" + page.substring(end);
    }

    private static String settings(Analysis<?, ?> analysis) {
        List<SettingDescription> all =
                SettingsSchema.of(analysis.settingsType()).describe();
        boolean takesLinking = all.containsAll(LINKING) && !Catalog.LINKING.contains(analysis);
        return (takesLinking ? "Those of [links](links.md#settings), and:\n\n" : "")
                + table(
                        "setting | default | allowed | meaning",
                        all.stream()
                                .filter(setting -> !takesLinking || !LINKING.contains(setting))
                                .map(setting -> List.of(
                                        code(setting.name()), initial(setting), allowed(setting), setting.about())));
    }

    private static String initial(SettingDescription setting) {
        String json = setting.initial().toString().replace("\"", "").replace(",", ", ");
        if (setting.initial().isNull() || json.equals("[]") || json.equals("{}")) {
            return "none";
        }
        return json.length() > LONGEST_DEFAULT && setting.initial().isObject() ? "in the text" : code(json);
    }

    private static String allowed(SettingDescription setting) {
        return Stream.of(
                        setting.choices().stream().map(MethodPage::code),
                        bound("at least", setting.min()),
                        bound("above", setting.above()),
                        bound("at most", setting.max()),
                        bound("below", setting.below()))
                .flatMap(rules -> rules)
                .collect(joining(", "));
    }

    private static Stream<String> bound(String relation, double value) {
        return Double.isFinite(value)
                ? Stream.of(relation + " "
                        + BigDecimal.valueOf(value).stripTrailingZeros().toPlainString())
                : Stream.empty();
    }

    private static String tables(Description description) {
        return description.tables().stream()
                .map(table -> "**%s** has a row for each %s.\n\n".formatted(code(table.name()), table.row())
                        + table(
                                "column | meaning | unit",
                                table.columns().stream()
                                        .map(column -> List.of(code(column.name()), column.about(), column.unit()))))
                .collect(joining("\n"));
    }

    private static String table(String heading, Stream<List<String>> rows) {
        return "| " + heading + " |\n|" + "---|".repeat(heading.split("\\|").length) + "\n"
                + rows.map(cells -> cells.stream()
                                .map(cell -> cell.replace("|", "\\|"))
                                .collect(joining(" | ", "| ", " |\n")))
                        .collect(joining());
    }

    private static String code(String text) {
        return "`" + text + "`";
    }
}
