package org.foragewatch.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints each result as it comes, as Markdown. */
final class Report {

    private Report() {}

    static void line(String text) {
        System.out.println(text);
    }

    static void table(String title, String... columns) {
        line("\n## " + title + "\n");
        row((Object[]) columns);
        line("|" + "---|".repeat(columns.length));
    }

    static void row(Object... cells) {
        line(Stream.of(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
    }

    /** Three significant digits. */
    static String number(double value) {
        return new BigDecimal(value, new MathContext(3)).toPlainString();
    }

    static String seconds(double seconds) {
        return seconds < 1 ? number(1000 * seconds) + " ms" : number(seconds) + " s";
    }
}
