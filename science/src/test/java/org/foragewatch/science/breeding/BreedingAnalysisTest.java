package org.foragewatch.science.breeding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Conclusion;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.science.analysis.NotApplicableException;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Role;
import org.foragewatch.science.data.SeriesId;
import org.foragewatch.science.demo.DemoDataset;
import org.foragewatch.science.linking.LinksAnalysis;
import org.foragewatch.science.linking.Study;
import org.foragewatch.science.production.CountingExecution;
import org.foragewatch.science.settings.InvalidSettingsException;
import org.foragewatch.science.support.ExpectedTables;
import org.foragewatch.science.support.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BreedingAnalysisTest {

    private static final BreedingAnalysis BREEDING = new BreedingAnalysis();

    /** The dataset whose numbers the R script gives. */
    private final Study invented =
            Studies.in(ExpectedTables.independent("breeding").resolve("input"));

    private static double[] random(int years) {
        return new SplittableRandom(years).doubles(years).toArray();
    }

    private static Study puffinOn(double[] prey, double[] success) {
        return new Study()
                .stock("p", "common_name", "Puffin")
                .series("p", Metric.BREEDING_SUCCESS, "chicks", 1990, success)
                .series("eel", Metric.SSB, "t", 1990, prey)
                .link("p", "eel", Role.SECONDARY);
    }

    private static JsonNode colony(Study study, String settings, String stock) {
        return Study.row(Study.table(study.run(BREEDING, settings), "colonies"), "stock", stock);
    }

    private void assertNoPrey(String settings, String stock, String reason) {
        JsonNode row = colony(invented, settings, stock);
        assertThat(row.get("status").asText()).isEqualTo("no_prey");
        assertThat(row.get("reason").asText()).contains(reason);
    }

    @Test
    void theHeadlineCountsEveryColonyBesideChance() {
        assertThat(invented.run(BREEDING, "").headline())
                .isEqualTo(
                        "Of 9 colonies, the drop in breeding success when prey is below 33% of its largest value is positive in 2, negative in 0, small in 2 and inconclusive in 1,"
                                + " and 4 cannot be tested; chance alone would make about 0.25 positive or negative.");
        assertThat(invented.run(BREEDING, "'prey_metric': 'recruits', 'threshold': 0.25")
                        .headline())
                .contains("when prey (recruits) is below 25% of");
        assertThat(invented.run(BREEDING, "'min_years': 50").headline())
                .startsWith("None of the 9 colonies can be tested");
    }

    @Test
    void theHeadlineOfOneColonyGivesItsIntervalOrWhyItHasNone() {
        String others = "'exclude': ['fulmar', 'guillemot', 'gull', 'petrel', 'PUFFIN', 'shag', 'skua', 'tern']";

        assertThat(invented.run(BREEDING, others).headline())
                .startsWith("For kittiwake, the drop")
                .contains("is positive, at 36% of mean success (95% interval 29% to 43%)");
        assertThat(puffinOn(new double[20], random(20)).run(BREEDING, "").headline())
                .isEqualTo("Puffin (p) cannot be tested. Its prey never varies in these years.");
    }

    @Test
    void eachWayOfLackingPreyHasItsReason() {
        assertNoPrey("", "petrel", "linked to no prey");
        assertNoPrey("'prey_metric': 'biomass'", "tern", "waits for the biomass of its prey sprat");
        invented.series("sprat", Metric.SSB, "eggs", 1980, random(36));
        assertNoPrey("", "tern", "different units");
        invented.series("eel", Metric.INDEX, "", 1980, 3, -1, 2);
        assertNoPrey("'prey_metric': 'index'", "puffin", "index of its prey eel is negative");
    }

    @Test
    void aYearExactlyAtTheThresholdIsNotScarce() {
        double[] prey = {1, 2, 1, 2, 3, 3, 9, 8, 7, 6, 5, 4};

        assertThat(colony(puffinOn(prey, random(12)), "", "p")
                        .get("scarce_years")
                        .asInt())
                .isEqualTo(4);
    }

    @Test
    void coloniesWithoutAContrastOfTheirOwnCanHaveOneTogether() {
        double[] prey = IntStream.range(0, 28)
                .mapToDouble(t -> t % 14 < 3 ? 10 + t : 100 + t)
                .toArray();
        Result result = puffinOn(prey, random(14))
                .series("q", Metric.BREEDING_SUCCESS, "pups", 2004, random(14))
                .link("q", "eel", Role.PRIMARY)
                .run(BREEDING, "");

        assertThat(Study.cells(Study.table(result, "colonies"), "status"))
                .containsExactly("no_contrast", "no_contrast");
        assertThat(Study.cells(Study.table(result, "pooled"), "colonies", "status", "years", "scarce_years"))
                .containsExactly("2 ok 28 6");
    }

    @Test
    void theNotesWarnOfASharedDriftAndOfAThresholdThatIsNotPlaced() {
        double[] noise = random(30);
        double[] prey =
                IntStream.range(0, 30).mapToDouble(t -> 100 * Math.pow(0.88, t)).toArray();
        double[] drifting =
                IntStream.range(0, 30).mapToDouble(t -> 2 - 0.03 * t + noise[t]).toArray();
        double[] proportional = Arrays.stream(noise).map(share -> 0.1 + share).toArray();

        assertThat(puffinOn(prey, drifting).run(BREEDING, "").notes())
                .anyMatch(note -> note.contains("shared drift") && note.endsWith(": Puffin (p)."));
        assertThat(puffinOn(noise, proportional).run(BREEDING, "").notes())
                .contains("The data do not place the threshold for: Puffin (p).");
    }

    @Test
    void eachTestedColonyAndPoolIsAConclusionThatRestsOnItsSeries() {
        List<Conclusion> conclusions =
                invented.stock("eel", "name", "Sandeel").run(BREEDING, "").conclusions();

        assertThat(conclusions)
                .extracting(Conclusion::topic, Conclusion::stock, Conclusion::prey)
                .doesNotHaveDuplicates();
        assertThat(conclusions)
                .filteredOn(one -> one.verdict().equals("positive"))
                .extracting(Conclusion::label, one -> one.series().size())
                .containsExactly(
                        tuple("the drop in breeding success of kittiwake when prey is scarce", 2),
                        tuple("the drop in breeding success of puffin when prey is scarce", 2),
                        tuple(
                                "the drop in breeding success of the colonies that feed on Sandeel (eel) when that prey is scarce",
                                6));
        assertThat(conclusions.get(0).series())
                .containsExactly(
                        new SeriesId("guillemot", Metric.BREEDING_SUCCESS), new SeriesId("eel", Metric.BIOMASS));
    }

    @Test
    void fourThreadsAndACacheGiveTheSameNumbersAndAChangedColonyRefitsOnlyItselfAndItsPool() {
        CountingExecution execution = new CountingExecution();
        assertThat(invented.run(BREEDING, "", execution)).isEqualTo(invented.run(BREEDING, ""));
        execution.misses.clear();

        invented.series("shag", Metric.BREEDING_SUCCESS, "chicks", 1990, random(23));
        assertThat(invented.run(BREEDING, "", execution)).isEqualTo(invented.run(BREEDING, ""));
        assertThat(execution.misses).isEqualTo(Map.of("breeding", 1, "breeding-pooled", 1));
    }

    @Test
    void anUnrelatedUploadLeavesTheFingerprintAlone() {
        Fingerprint before = Fingerprint.of(invented.select(BREEDING, ""));
        invented.series("eel", Metric.CATCH, "t", 1990, 1, 2)
                .series("puffin", Metric.ABUNDANCE, "pairs", 1990, 1, 2)
                .stock("shag", "family", "Phalacrocoracidae");

        assertThat(Fingerprint.of(invented.select(BREEDING, ""))).isEqualTo(before);
    }

    @Test
    void withoutAColonyItSaysWhatToUpload() {
        assertThatThrownBy(() ->
                        new Study().series("eel", Metric.SSB, "t", 1990, 1).run(BREEDING, ""))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageContaining("Upload a breeding_success series");
        assertThatThrownBy(() -> puffinOn(random(20), random(20)).run(BREEDING, "'exclude': ['p']"))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageContaining("exclude");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'threshold': 0",
                "'threshold': 1.1",
                "'lag': -3",
                "'min_years': 7",
                "'min_side': 1",
                "'largest': 'ever'"
            })
    void settingsOutsideTheirRangeAreRefused(String setting) {
        assertThatThrownBy(() -> invented.settings(BREEDING, setting)).isInstanceOf(InvalidSettingsException.class);
    }

    @Test
    void linkingSaysThatAColonyIsAnalysedForItsBreeding() {
        Result links = invented.stock("petrel", "group", "seabird").run(new LinksAnalysis(), "");
        List<JsonNode> populations = Study.table(links, "populations");

        assertThat(links.headline()).contains("for growth", "and 8 only for breeding success");
        assertThat(Study.row(populations, "stock", "puffin").get("reason").asText())
                .contains("which the breeding finding tests");
        assertThat(Study.row(populations, "stock", "petrel").get("reason").asText())
                .endsWith("name its prey in a links table.");
    }

    /** All but those that read a colony, and those that describe the prey of every link. */
    static List<String> kindsAboutSizes() {
        return Catalog.kinds().stream()
                .filter(kind ->
                        !List.of("links", "breeding", "benefit", "harvest").contains(kind))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("kindsAboutSizes")
    void aColonyWithNoSizeLeavesTheOtherKindsInputsAlone(String kind) {
        Analysis<?, ?> analysis = Catalog.find(kind).orElseThrow();
        String settings = Studies.overrides(DemoDataset.settings(), analysis);
        Study demo = Studies.demo();
        Fingerprint before = Fingerprint.of(demo.select(analysis, settings));
        demo.stock("new-colony", "group", "seabird")
                .series("new-colony", Metric.BREEDING_SUCCESS, "chicks", 1990, random(25))
                .link("new-colony", "GLIMMER", Role.PRIMARY);

        assertThat(Fingerprint.of(demo.select(analysis, settings))).isEqualTo(before);
    }
}
