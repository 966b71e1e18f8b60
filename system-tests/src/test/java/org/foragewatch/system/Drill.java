package org.foragewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.system.Replies.column;
import static org.foragewatch.system.Replies.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** What the drills share. The profile {@code slow} runs them short; {@code ./foragewatch drill} runs them in full. */
final class Drill {
    static final boolean FULL = Boolean.getBoolean("drill.full");
    static final long SEED = Long.getLong("drill.seed", 1);
    static final int PREDATORS = 3;

    /** The drills are about the plumbing, so even in full the longest simulation is kept small. */
    private static final String FULL_SETTINGS = "{\"power\": {\"iterations\": 5}}";

    private Drill() {}

    static int size(int inBuild, int inFull) {
        return FULL ? inFull : inBuild;
    }

    /** Gives a new dataset its first revision: the n-th ecosystem of this seed. */
    static RemoteDataset populate(RemoteDataset dataset, int n) {
        var ecosystem = new Ecosystem(dataset.system().dataset("drill-" + SEED + "-" + n), PREDATORS);
        Map<String, String> files = new TreeMap<>(ecosystem.files());
        if (FULL) {
            files.put("settings.json", FULL_SETTINGS);
        }
        dataset.upload(files);
        return dataset;
    }

    /** A correction of one predator's catch in one year, to append. No two of them are alike. */
    static String correction(int predator, int n) {
        int year = Ecosystem.FIRST_YEAR + n % Ecosystem.YEARS;
        return Ecosystem.SERIES_HEADER + Ecosystem.row("cod-" + predator, year, "catch", 100 + n / 1000.0);
    }

    /** The latest finding of every kind, once all are at the dataset's newest revision. */
    static List<JsonNode> findings(RemoteDataset dataset) {
        long newest = dataset.get("").get("revision").asLong();
        return column(dataset.awaitFindings(newest), "kind").stream()
                .map(kind -> dataset.finding(kind, newest))
                .toList();
    }

    /** A finding without what says where and when it was computed. */
    static JsonNode substance(JsonNode finding) {
        ObjectNode copy = finding.deepCopy();
        copy.remove("dataset");
        copy.withObject("/provenance").remove("computed_at");
        return copy;
    }

    /** Oldest first. */
    static List<JsonNode> revisions(RemoteDataset dataset) {
        List<JsonNode> all = new ArrayList<>();
        JsonNode page = dataset.get("/revisions?limit=500");
        page.get("items").forEach(all::add);
        while (page.hasNonNull("next_before")) {
            page = dataset.get("/revisions?limit=500&before=" + page.get("next_before"));
            page.get("items").forEach(all::add);
        }
        Collections.reverse(all);
        return all;
    }

    static void assertNoDeadLetter(RemoteDataset dataset) {
        assertThat(column(json(dataset.system().api().get("/admin/dead-letters"), 200), "key"))
                .as("the keys of the dead letters")
                .doesNotContain(dataset.name());
    }

    static double secondsSince(long nanoTime) {
        return (System.nanoTime() - nanoTime) / 1e9;
    }

    static void report(String drill, String result, Object... figures) {
        System.out.printf(
                "Drill %s (%s, seed %d): %s%n",
                drill, FULL ? "full" : "short", SEED, String.format(Locale.ROOT, result, figures));
    }
}
