package org.foragewatch.benchmarks;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foragewatch.science.support.Phrases;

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

    /** A goal's cell. A missed goal is reported, and fails nothing. */
    static String goal(String goal, boolean met) {
        return goal + (met ? ": met" : ": **missed**");
    }

    static String seconds(double seconds) {
        return seconds < 1 ? Phrases.number(1000 * seconds) + " ms" : Phrases.number(seconds) + " s";
    }
}
