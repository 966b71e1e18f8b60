package org.foragewatch.science.harvest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.science.linking.Study.cells;
import static org.foragewatch.science.linking.Study.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.foragewatch.science.ReferenceData;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.linking.Study;
import org.foragewatch.science.support.ExpectedTables;
import org.foragewatch.science.support.Host;
import org.foragewatch.science.support.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real stocks, against an implementation in NumPy. */
class HarvestReferenceTest {

    private static final HarvestAnalysis HARVEST = new HarvestAnalysis();
    private static final Host HOST = new Host();

    @ParameterizedTest
    @ValueSource(strings = {"free-2021", "north-sea", "seabirds"})
    void everyExpectedFileIsMatched(String dataset) throws IOException {
        Path folder = ReferenceData.folder().resolve("data/" + dataset + "/expected");
        Result calm = study(dataset).run(HARVEST, "'uncertainty': false", HOST);
        Result noisy = study(dataset).run(HARVEST, "'runs': 10000", HOST);
        ExpectedTables exact = new ExpectedTables(folder, "harvest", 1e-6, 1e-4);
        List<String> compared = new ArrayList<>();

        exact.assertMatchedBy(calm, "deterministic").forEach(table -> compared.add(table + ".deterministic"));
        compared.addAll(exact.only("stocks|history|predators", ".*").assertMatchedBy(noisy, ""));
        compared.addAll(new ExpectedTables(folder, "harvest", 0.03, 0.1)
                .only("rules", "catch|catch_change")
                .exceptBlanks()
                .assertMatchedBy(noisy, ""));
        compared.addAll(new ExpectedTables(folder, "harvest", 0.03, 0)
                .only("rules", "(?!catch).*")
                .assertMatchedBy(noisy, ""));
        compared.addAll(new ExpectedTables(folder, "harvest", 0.04, 0.05)
                .only("effects", ".*")
                .assertMatchedBy(noisy, ""));

        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> name.startsWith("harvest.")))
                    .isNotEmpty()
                    .hasSameElementsAs(
                            compared.stream().map("harvest.%s.csv"::formatted).toList());
        }
    }

    @Test
    void theHockeyStickIsPrecautionaryForMorePreyThanCurrentFishingAndMsyForNone() {
        Result result = Study.free2021().run(HARVEST, "'runs': 10000", HOST);

        List<String> verdicts = cells(table(result, "rules"), "rule", "precautionary");
        assertThat(verdicts).filteredOn("hockey_stick true"::equals).hasSize(10);
        assertThat(verdicts).filteredOn("current true"::equals).hasSize(7);
        assertThat(verdicts).doesNotContain("msy true");
        assertThat(result.headline()).contains("14 of 23 prey stocks", "22 predators", "may be nothing");
    }

    private static Study study(String dataset) {
        return switch (dataset) {
            case "free-2021" -> Study.free2021();
            case "north-sea" -> Studies.northSea();
            default -> Studies.reference(dataset);
        };
    }
}
