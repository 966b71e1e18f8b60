package org.foragewatch.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foragewatch.science.analysis.NotApplicableException;
import org.foragewatch.science.support.Phrases;

/** Prints each result as it comes, as Markdown. */
final class Report {

    private Report() {}

    static void line(String text) {
        System.out.println(text);
    }

    static void paragraph(String text) {
        line("\n" + text);
    }

    static void table(String title, String... columns) {
        paragraph("## " + title + "\n");
        row((Object[]) columns);
        line("|" + "---|".repeat(columns.length));
    }

    static void row(Object... cells) {
        line(Stream.of(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
    }

    /** A label with that many cells of results, or with word that the dataset does not allow them. */
    static void rowOf(String label, int cells, Supplier<List<?>> results) {
        List<Object> row = new ArrayList<>(List.of(label));
        try {
            row.addAll(results.get());
        } catch (NotApplicableException e) {
            row.add("the dataset lacks its inputs");
            row.addAll(Collections.nCopies(cells - 1, ""));
        }
        row(row.toArray());
    }

    /** A goal's cell. A missed goal is reported, and fails nothing. */
    static String goal(String goal, boolean met) {
        return goal + (met ? ": met" : ": **missed**");
    }

    /** The cell of a goal for a ratio of speeds, which its median must reach. */
    static String goal(double least, Spread ratio) {
        return goal(Phrases.number(least), ratio.median() >= least);
    }

    static String seconds(double seconds) {
        if (seconds > 0 && seconds < 1e-4) {
            return Phrases.number(1e6 * seconds) + " µs";
        }
        return seconds < 1 ? Phrases.number(1e3 * seconds) + " ms" : Phrases.number(seconds) + " s";
    }

    static String bytes(double bytes) {
        if (bytes >= 1e9) {
            return Phrases.number(bytes / 1e9) + " GB";
        }
        return bytes < 1e6 ? Phrases.number(bytes / 1e3) + " kB" : Phrases.number(bytes / 1e6) + " MB";
    }
}
