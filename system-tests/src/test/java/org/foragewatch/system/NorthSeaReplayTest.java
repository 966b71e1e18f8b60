package org.foragewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.system.RemoteDataset.tablesOf;
import static org.foragewatch.system.Replies.row;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seven real annual ICES updates, untouched, one revision each. */
@Slow
class NorthSeaReplayTest {
    private static final String WHITING = "whg.27.47d";

    private static RemoteDataset dataset;

    @BeforeAll
    static void replay() {
        dataset = Study.named(Study.NORTH_SEA).dataset();
    }

    @ParameterizedTest
    @CsvSource({"links, links", "production, populations"})
    void theFindingsAfterEachUpdateMatchTheReference(String kind, String table) throws IOException {
        String name = kind + "." + table;
        var byYear = ReferenceData.rows(ReferenceData.file("data/north-sea/expected/" + name + ".csv")).stream()
                .collect(Collectors.groupingBy(row -> Integer.parseInt(row.remove("after"))));

        assertThat(byYear).isNotEmpty().allSatisfy((year, rows) -> {
            JsonNode actual = tablesOf(dataset.get("/findings/" + kind + "?revision=" + revisionOf(year)))
                    .get(table);
            assertThat(new ExpectedTable(name, rows).differences(actual)).isEmpty();
            assertThat(actual)
                    .filteredOn(row -> row.path("model").asText().matches("|primary-prey-fixed"))
                    .hasSameSizeAs(rows);
        });
    }

    @Test
    void whitingTurnsPositiveWithThe2018Assessments() {
        JsonNode change = change("production", 2018);

        assertThat(change.get("summary").asText()).containsIgnoringCase("whiting");
        assertThat(change.get("differences")).anySatisfy(difference -> {
            assertThat(difference.get("type").asText()).isEqualTo("verdict_changed");
            assertThat(difference.get("stock").asText()).isEqualTo(WHITING);
            assertThat(difference.get("verdict_after").asText()).isEqualTo("positive");
            assertThat(difference.get("causes").toString()).contains("north-sea-2018.csv");
        });
    }

    @Test
    void spratJoinsWhitingsPreyIn2019() {
        JsonNode change = change("links", 2019);

        assertThat(change.get("summary").asText()).containsIgnoringCase("sprat");
        assertThat(change.get("differences")).anySatisfy(difference -> {
            assertThat(difference.get("type").asText()).isEqualTo("link_gained");
            assertThat(difference.get("stock").asText()).isEqualTo(WHITING);
            assertThat(difference.get("prey").asText()).startsWith("spr.27");
        });
    }

    @Test
    void the2018UploadWarnsOfTheThousandfoldChangeInSandeelCatch() {
        JsonNode upload = row(dataset.get("/revisions").get("items"), "revision", String.valueOf(revisionOf(2018)));

        assertThat(upload.get("warnings")).anySatisfy(warning -> {
            assertThat(warning.get("stock").asText()).isEqualTo("san.sa.1r");
            assertThat(warning.get("metric").asText()).isEqualTo("catch");
            assertThat(warning.get("message").asText()).containsPattern("thousand|1,?000");
        });
    }

    @Test
    void theUpdatesInReverseOrderEndAtTheSameSeries() {
        RemoteDataset reversed = RunningSystem.get().newDataset("reversed");
        reversed.upload(ReferenceData.file("data/north-sea/input"));
        for (int year = Study.LAST_UPDATE; year >= Study.FIRST_UPDATE; year--) {
            reversed.upload(Study.assessments(year));
        }

        assertThat(reversed.get("/series").get("rows"))
                .isNotEmpty()
                .isEqualTo(dataset.get("/series").get("rows"));
    }

    private static JsonNode change(String kind, int year) {
        return row(dataset.history(kind), "revision", String.valueOf(revisionOf(year)))
                .get("change");
    }

    private static int revisionOf(int year) {
        return year - Study.FIRST_UPDATE + 2;
    }
}
