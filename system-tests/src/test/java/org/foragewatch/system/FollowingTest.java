package org.foragewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.system.Replies.column;
import static org.foragewatch.system.Replies.json;
import static org.foragewatch.system.RunningSystem.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From an agency's server to findings. Ingest's own tests have each way in which a reply can go wrong. */
@Slow
class FollowingTest {
    /** The years for which the reference has results. */
    private static final List<Integer> COMPARED = List.of(2017, 2019, 2021, 2023);

    private final RunningSystem system = RunningSystem.get();
    private final RemoteDataset dataset = system.newDataset("followed");

    @AfterEach
    void stopFollowing() {
        dataset.request().delete();
    }

    @Test
    void oneCommandEndsWithAVerdictInAFewLines() throws IOException {
        Agency agency = Agency.standIn(system);
        try (agency) {
            String printed = followTheBaltic();

            assertThat(printed).contains("Answer: ", "Cod", "Sprat", "Next: ", "/#/datasets/" + dataset.name());
            assertThat(printed.lines()).hasSizeLessThan(9);
            assertThat(dataset.get("/answer").at("/predators/0/verdict").asText())
                    .isEqualTo("positive");

            system.run("unfollow", dataset.name()).succeeded();
            assertThat(dataset.get("/sources")).isEmpty();
        }
    }

    /** From 2023 the herring is an index, which cannot be added to the sprat. */
    @ParameterizedTest
    @CsvSource({"2022, her.27.25-2932 spr.27.22-32, Accepted 2 links", "2023, spr.27.22-32, Left out: her.27.25-2932"})
    void theRealBalticCodGetsAVerdictAndEachPreyIsModelledOrExplained(int year, String prey, String said)
            throws IOException {
        try (Agency agency = Agency.replaying(system)) {
            agency.set("year=" + year);

            assertThat(followTheBaltic()).contains(said);
        }

        JsonNode answer = dataset.get("/answer");
        assertThat(Replies.row(answer.get("predators"), "stock", "cod.27.24-32")
                        .get("verdict")
                        .asText())
                .isEqualTo("inconclusive");
        assertThat(column(answer.get("prey"), "stock")).containsExactly(prey.split(" "));
        assertThat(column(answer.get("prey"), "harvest")).noneMatch(String::isBlank);
    }

    @Test
    void theTutorialsCommandsRun() throws IOException {
        List<String> commands = Files.readAllLines(RunningSystem.CHECKOUT.resolve("docs/tutorial.md")).stream()
                .filter(line -> line.matches("\\./foragewatch \\w+ baltic.*"))
                .map(line -> line.replace("./", RunningSystem.CHECKOUT + "/").replace(" baltic", " " + dataset.name()))
                .toList();
        Agency agency = Agency.standIn(system);
        try (agency) {
            assertThat(commands)
                    .isNotEmpty()
                    .allSatisfy(line -> Invocation.start(system.command().command("sh", "-c", line))
                            .finish()
                            .succeeded());
        }
    }

    @Test
    void theNorthSeaMatchesTheReferenceAsTheYearsPass() throws IOException {
        dataset.upload(ReferenceData.file("data/north-sea/input"));
        try (Agency agency = Agency.replaying(system)) {
            agency.set("year=" + Study.FIRST_UPDATE);
            String checks = "/sources/%s/checks?wait=60".formatted(follow("Greater North Sea"));

            for (int year = Study.FIRST_UPDATE; year <= Study.LAST_UPDATE; year++) {
                agency.set("year=" + year);
                json(dataset.request().post(checks), 200);
                long revision = dataset.get("").get("revision").asLong();
                if (COMPARED.contains(year)) {
                    assertMatches("links", "links", revision, year);
                    assertMatches("production", "populations", revision, year);
                }
            }

            agency.set("night=5");
            assertThat(json(dataset.request().post(checks), 200).get("status").asText())
                    .isEqualTo("unchanged");
        }
    }

    private void assertMatches(String kind, String table, long revision, int year) throws IOException {
        String name = kind + "." + table;
        List<Map<String, String>> expected =
                ReferenceData.rows(ReferenceData.file("data/north-sea/expected/" + name + ".csv")).stream()
                        .filter(row -> row.remove("after").equals(String.valueOf(year)))
                        .toList();
        JsonNode actual = dataset.tables(kind, revision).get(table);

        assertThat(new ExpectedTable(name, expected).differences(actual))
                .as("%s after %d", name, year)
                .isEmpty();
        assertThat(actual)
                .filteredOn(row -> row.path("model").asText().matches("|primary-prey-fixed"))
                .hasSameSizeAs(expected);
    }

    /** Gives the source's id, once its first check has ended. */
    private String follow(String ecoregion) {
        var request = dataset.request()
                .contentType("application/json")
                .body(Map.of("agency", "ices", "ecoregion", ecoregion));
        String id = json(request.post("/sources"), 201).get("id").asText();
        eventually().until(() -> !dataset.get("/sources").at("/0/checking").asBoolean());
        return id;
    }

    private String followTheBaltic() {
        return system.run("follow", dataset.name(), "ices", "--ecoregion", "Baltic Sea", "--accept-links")
                .succeeded()
                .out();
    }
}
