package org.foragewatch.science.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.DatasetSettings;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Tables;
import org.foragewatch.science.linking.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DemoDatasetTest {

    private final Tables tables = DemoDataset.tables();

    @Test
    void isTheSameEveryTime() {
        assertThat(DemoDataset.tables()).isEqualTo(tables);
    }

    @Test
    void labelsEveryStockAsSynthetic() {
        assertThat(new Dataset(tables).stocks())
                .hasSize(20)
                .allMatch(stock -> stock.column("synthetic").equals("true"));
    }

    @Test
    void everySeriesIsPositiveAndHas35To45Years() {
        assertThat(tables.series()).isNotEmpty().allSatisfy(series -> {
            assertThat(series.size()).isBetween(35, 45);
            assertThat(series.byYear().values()).allMatch(value -> value > 0);
        });
    }

    static List<String> kinds() {
        return Catalog.kinds();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void everyKindHasAFinishedFinding(String kind) {
        Result result = run(kind);
        assertThat(result.headline()).endsWith(".").doesNotContain("NaN", "null", "undefined");
        assertThat(result.tables())
                .isNotEmpty()
                .allSatisfy(table -> assertThat(table.rows()).as(table.name()).isNotEmpty());
        assertThat(result.conclusions())
                .isNotEmpty()
                .extracting(conclusion -> List.of(conclusion.topic(), conclusion.stock(), conclusion.prey()))
                .doesNotHaveDuplicates();
    }

    @Test
    void itsSettingsAreValid() {
        assertThatCode(new DatasetSettings(DemoDataset.settings())::validate).doesNotThrowAnyException();
    }

    @Test
    void linkingFindsEachPredatorsTruePreyAndFlagsTheOneWrongLink() {
        Result result = run("links");
        List<JsonNode> links = Study.table(result, "links");
        assertThat(Study.cells(links, "predator", "prey", "role"))
                .containsAll(DemoDataset.effects().stream()
                        .map(effect -> effect.predator() + " " + effect.prey() + " primary")
                        .toList());
        assertThat(Study.cells(links, "origin")).contains("curated", "derived");
        assertThat(Study.cells(Study.table(result, "audit"), "predator", "prey"))
                .containsOnly("DUSKHAKE RIBBON");
    }

    @Test
    void dependenceFindsTheFiveClearEffectsAndNoFalseOneButCallsOneRealEffectSmall() {
        assertThat(Study.cells(Study.table(run("dependence"), "verdicts"), "stock", "verdict"))
                .containsExactlyInAnyOrder(
                        "PEARLPUFF positive",
                        "SAFFBOOBY positive",
                        "MARBLECOD positive",
                        "PAPERTUNA positive",
                        "SLATEHAL negative",
                        "DUSKHAKE small",
                        "RIDDLEFISH small",
                        "VELVETRAY small",
                        "MOSSSEAL small",
                        "COPPERJACK inconclusive",
                        "INKLING inconclusive",
                        "WHIMBONITO inconclusive",
                        "WISPTERN inconclusive",
                        "ECHOWHALE small");
    }

    @Test
    void breedingFindsTwoOfThreePlantedThresholdsAndOneThatIsNotThere() {
        List<JsonNode> colonies = Study.table(run("breeding"), "colonies");

        assertThat(Study.cells(colonies, "stock", "status")).contains("WISPTERN no_contrast");
        assertThat(Study.cells(colonies, "stock", "verdict", "best_threshold", "threshold_bounded"))
                .contains(
                        "PEARLPUFF positive 0.35 true",
                        "SAFFBOOBY positive 0.37 false",
                        "MOSSSEAL positive 0.39 false",
                        "ECHOWHALE inconclusive null null");
        assertThat(Study.cells(colonies, "stock", "threshold_low", "threshold_high"))
                .contains("PEARLPUFF 0.25 0.5");
    }

    @Test
    void harvestModelsThePreyOfEveryPredatorThatDependsOnIt() {
        Result result = run("harvest");

        assertThat(Study.cells(Study.table(result, "stocks"), "stock", "status"))
                .containsExactly(
                        "FROST no_capacity",
                        "GLIMMER ok",
                        "NEEDLE ok",
                        "PEWTER no_capacity",
                        "RIBBON ok",
                        "THIMBLE ok");
        assertThat(Study.table(result, "effects"))
                .filteredOn(row -> row.get("rule").asText().equals("none")
                        && row.get("growth_least").asDouble() > 0)
                .map(row -> row.get("predator").asText() + " "
                        + Math.round(100 * row.get("growth_change").asDouble()))
                .containsExactly("MARBLECOD 7", "PAPERTUNA 9", "PEARLPUFF 4", "SAFFBOOBY 2");
    }

    @Test
    void productionRecoversThePlantedEffectsWithinThreeStandardErrors() {
        List<JsonNode> fits = Study.table(run("production"), "populations");
        assertThat(DemoDataset.effects())
                .filteredOn(effect -> !effect.noisy())
                .hasSize(10)
                .allSatisfy(effect -> {
                    JsonNode fit = Study.row(fits, "model", "primary-prey-fixed", "stock", effect.predator());
                    assertThat(fit.get("theta").asDouble())
                            .isCloseTo(
                                    effect.theta(),
                                    within(3 * fit.get("theta_se").asDouble()));
                    if (effect.theta() != 0) {
                        assertThat(fit.get("influence").asText())
                                .isEqualTo(effect.theta() > 0 ? "positive" : "negative");
                    }
                });
    }

    @Test
    void onlyTheClearPlantedEffectsSurviveTheCorrectionForManyTests() {
        assertThat(Study.table(run("robustness"), "evidence"))
                .filteredOn(row -> row.get("q_value").asDouble() < 0.05)
                .extracting(row -> row.get("stock").asText())
                .containsExactlyInAnyOrder("MARBLECOD", "PAPERTUNA", "SLATEHAL", "PEARLPUFF", "SAFFBOOBY");
    }

    @Test
    void theNoisyPredatorsAreInconclusive() {
        assertThat(Study.cells(Study.table(run("robustness"), "evidence"), "stock", "verdict"))
                .containsAll(DemoDataset.effects().stream()
                        .filter(DemoDataset.PlantedEffect::noisy)
                        .map(effect -> effect.predator() + " inconclusive")
                        .toList());
    }

    @Test
    void recruitmentTellsSpawnersFromRegimesAndChance() {
        assertThat(String.join(", ", Study.cells(Study.table(run("recruitment"), "summary"), "stock", "winner")))
                .contains("FROST regime_shift", "PEWTER regime_shift", "THIMBLE regime_shift", "RIBBON random")
                .containsPattern("NEEDLE (beverton_holt|hockey_stick)");
    }

    private static Result run(String kind) {
        return DemoFindings.of(kind);
    }
}
