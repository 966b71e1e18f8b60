package org.foragewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.system.RemoteDataset.tablesOf;
import static org.foragewatch.system.Replies.column;
import static org.foragewatch.system.Replies.row;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real data, imported through the services, against values from independent implementations. */
class StudiesTest {
    /** The settings behind a file called KIND.TABLE.VARIANT.csv. */
    private static final Map<String, String> VARIANTS = Map.of(
            "derived", "{\"link_source\": \"derived\"}",
            "free-2021", "{\"conventions\": \"free-2021\"}",
            "deterministic", "{\"uncertainty\": false}",
            "recruits", "{\"prey_metric\": \"recruits\"}");

    /** Files of Monte Carlo results, whose tolerances hold for {@link #MANY_RUNS}. */
    private static final Predicate<String> SIMULATED = Set.of("harvest.rules.csv", "harvest.effects.csv")::contains;

    private static final String MANY_RUNS = "{\"runs\": 10000}";

    /** The North Sea's files for each year, which {@link NorthSeaReplayTest} compares. */
    private static final Set<String> REPLAYED =
            Set.of("north-sea links.links.csv", "north-sea production.populations.csv");

    /** The references list only the fitted populations, and only two of the audit's checks. */
    private static final Map<String, Predicate<JsonNode>> LISTED = Map.of(
            "links.populations", row -> row.get("status").asText().equals("included"),
            "links.audit", row -> row.get("check").asText().matches("prey-not-in-diet|no-overlap"));

    @TestFactory
    Stream<DynamicTest> everyExpectedTableIsMatched() {
        return comparisons(SIMULATED.negate());
    }

    @TestFactory
    @Slow
    Stream<DynamicTest> everyExpectedTableOfTenThousandRunsIsMatched() {
        return comparisons(SIMULATED);
    }

    private static Stream<DynamicTest> comparisons(Predicate<String> wanted) {
        List<String> studies =
                List.of("free-2021", "hilborn-2017", "soudijn-2021", "samhouri-2017", Study.NORTH_SEA, "seabirds");
        // Looked up before the stream is returned, so that a missing folder skips or fails the test as a whole.
        Path data = ReferenceData.file("data");
        return studies.stream()
                .flatMap(study -> Stream.of(
                                data.resolve(study + "/expected").toFile().listFiles())
                        .filter(file ->
                                wanted.test(file.getName()) && !file.getName().startsWith("published."))
                        .filter(file -> !REPLAYED.contains(study + " " + file.getName()))
                        .sorted()
                        .map(file -> DynamicTest.dynamicTest(
                                study + " " + file.getName(), () -> assertMatches(Study.named(study), file.toPath()))));
    }

    @ParameterizedTest
    @CsvSource({"null, 4, 1", "planted, 86, 0"})
    @Slow
    void dependenceSeldomErrsOnAnotherOceansPreyAndFindsPlantedEffects(String folder, int positive, int negative)
            throws IOException {
        RemoteDataset dataset = RunningSystem.get().newDataset(folder);
        Map<String, String> files = new HashMap<>(Map.of("settings.json", Ecosystem.SMALL_SIMULATIONS));
        for (String name : List.of("stocks.csv", "links.csv", "series.csv")) {
            files.put(name, Files.readString(ReferenceData.file("data/known-answers/" + folder + "/" + name)));
        }

        List<String> verdicts =
                column(dataset.tables("dependence", dataset.upload(files)).get("verdicts"), "verdict");

        assertThat(verdicts).hasSize(225);
        assertThat(verdicts).filteredOn("positive"::equals).hasSize(positive);
        assertThat(verdicts).filteredOn("negative"::equals).hasSize(negative);
    }

    @Test
    void theFortyFivePopulationsGetTheirVerdicts() {
        List<String> verdicts =
                column(imported("free-2021").tables("robustness", 1).get("evidence"), "verdict");

        assertThat(verdicts.stream().collect(Collectors.groupingBy(verdict -> verdict, Collectors.counting())))
                .isEqualTo(Map.of("positive", 4L, "negative", 4L, "small", 9L, "inconclusive", 28L));
    }

    @Test
    void relinkingToSquidCostsWhiteMarlinItsEffectUntilThatUploadIsRetracted() {
        RemoteDataset dataset = RunningSystem.get().newDataset("relink");
        JsonNode before = dataset.tables("production", dataset.upload(ReferenceData.file("data/free-2021/input")));

        dataset.upload(Map.of("squid.csv", "predator,prey\nALBANATL,ILLEXNWATLC\nWMARLINATL,ILLEXNWATLC\n"));

        assertThat(significantPositives(before)).isEqualTo(6);
        assertThat(significantPositives(dataset.tables("production", 2))).isEqualTo(5);
        JsonNode change = dataset.history("production").at("/0/change");
        assertThat(change.get("summary").asText())
                .containsIgnoringCase("white marlin")
                .contains("squid.csv");
        assertThat(change.get("differences")).anySatisfy(difference -> {
            assertThat(difference.get("stock").asText()).isEqualTo("WMARLINATL");
            assertThat(difference.get("verdict_before").asText()).isEqualTo("positive");
            assertThat(column(difference.get("causes"), "revision")).containsOnly("2");
        });

        assertThat(dataset.tables("production", RemoteDataset.revisionOf(dataset.retract(2))))
                .isEqualTo(before);
    }

    @Test
    @Slow
    void appendingEachYearAfter2005EndsAtTheSameFitsWhichOutlastARestart() throws IOException {
        Path input = ReferenceData.file("data/free-2021/input");
        JsonNode allAtOnce = imported("free-2021").tables("production", 1);
        RunningSystem system = RunningSystem.get();
        RemoteDataset dataset = system.newDataset("yearly");
        Map<String, String> files = new HashMap<>();
        for (String name : List.of("stocks.csv", "links.csv", "diets.csv", "settings.json")) {
            files.put(name, Files.readString(input.resolve(name)));
        }
        NavigableMap<Integer, String> batches = seriesByYear(input.resolve("series.csv"), 2005);
        files.put("series.csv", batches.pollFirstEntry().getValue());

        long revision = dataset.upload(files);
        assertThat(dataset.tables("production", revision)).isNotEqualTo(allAtOnce);
        for (String year : batches.values()) {
            revision = dataset.append(year);
        }
        assertThat(dataset.tables("production", revision)).isEqualTo(allAtOnce);

        system.run("down").succeeded();
        system.run("up").succeeded();

        assertThat(dataset.get("/findings/production").get("tables")).isEqualTo(allAtOnce);
        assertThat(dataset.get("/series").get("rows"))
                .isEqualTo(imported("free-2021").get("/series").get("rows"));
    }

    /** A series table for all years up to the first, and one for each year after it. */
    private static NavigableMap<Integer, String> seriesByYear(Path series, int first) throws IOException {
        List<String> lines = Files.readAllLines(series);
        int year = List.of(lines.get(0).split(",")).indexOf("year");
        return lines.stream()
                .skip(1)
                .collect(Collectors.groupingBy(
                        line -> Math.max(first, Integer.parseInt(line.split(",")[year])),
                        TreeMap::new,
                        Collectors.joining("\n", lines.get(0) + "\n", "\n")));
    }

    private static int significantPositives(JsonNode production) {
        return row(production.get("models"), "model", "primary-prey-fixed")
                .get("positive")
                .asInt();
    }

    private static RemoteDataset imported(String study) {
        return Study.named(study).dataset();
    }

    private static void assertMatches(Study study, Path file) throws IOException {
        String[] name = file.getFileName().toString().split("\\.");
        boolean simulated = SIMULATED.test(file.getFileName().toString());
        var expected =
                new ExpectedTable(name[0] + "." + name[1] + (simulated ? ".simulated" : ""), ReferenceData.rows(file));
        JsonNode finding = simulated || !name[2].equals("csv")
                ? study.dataset().analyse(name[0], study.revision(), simulated ? MANY_RUNS : VARIANTS.get(name[2]))
                : study.dataset().finding(name[0], study.revision());
        JsonNode actual = tablesOf(finding).get(name[1]);

        assertThat(expected.differences(actual)).isEmpty();
        assertThat(actual.valueStream()
                        .filter(LISTED.getOrDefault(expected.name(), row -> true))
                        .count())
                .as("rows of %s", expected.name())
                .isEqualTo(expected.rows().size());
    }
}
