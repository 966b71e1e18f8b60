package org.foragewatch.science.dependence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.foragewatch.science.analysis.Conclusion;
import org.foragewatch.science.analysis.NotApplicableException;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Role;
import org.foragewatch.science.data.SeriesId;
import org.foragewatch.science.linking.Study;
import org.foragewatch.science.production.CountingExecution;
import org.foragewatch.science.settings.InvalidSettingsException;
import org.foragewatch.science.support.ExpectedTables;
import org.foragewatch.science.support.Studies;
import org.foragewatch.science.support.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DependenceAnalysisTest {

    private static final DependenceAnalysis DEPENDENCE = new DependenceAnalysis();
    private static final int FIRST = Invented.FIRST_YEAR;

    /** The dataset whose numbers the R script gives. */
    private final Study invented =
            Studies.in(ExpectedTables.independent("dependence").resolve("input"));

    private static Study withCod(double effect) {
        Study study = new Study();
        Invented.of(new SplittableRandom(1), 30, effect, 0.03, 0.3, 1).addTo(study, "cod");
        return study.stock("cod", "common_name", "Atlantic cod");
    }

    private static String keeping(String... kept) {
        List<String> others =
                List.of("cod", "hake", "ling", "skate", "tuna", "whiting", "gannet", "seal", "brief", "level").stream()
                        .filter(id -> !List.of(kept).contains(id))
                        .toList();
        return "'min_years': 5, 'exclude': ['" + String.join("', '", others) + "']";
    }

    @Test
    void theHeadlineCountsEveryPredatorBesideChanceAndSaysWhatTheDataStillAllow() {
        assertThat(invented.run(DEPENDENCE, "'min_years': 5").headline())
                .isEqualTo(
                        "Of 10 predator populations, the association of growth with primary prey is positive in 2, negative in 1, small in 1 and inconclusive in 6 (2 of which cannot be fitted);"
                                + " chance alone would make about 0.4 positive or negative."
                                + " Where it is inconclusive, the data typically still allow -4.1 to +5.3 points of yearly growth per standard deviation of prey.");
    }

    @Test
    void theHeadlineIsTrueOfOnePredatorOfNoneInconclusiveAndOfNoneFitted() {
        assertThat(invented.run(DEPENDENCE, keeping("cod")).headline())
                .startsWith(
                        "For cod, the association of growth with primary prey is positive; chance alone makes 1 verdict in 20")
                .contains("+7.1 to +11 points");
        assertThat(invented.run(DEPENDENCE, keeping("cod", "ling")).headline())
                .contains("inconclusive in 0;", "together span -11 to +11 points");
        assertThat(invented.run(DEPENDENCE, keeping("cod", "hake")).headline())
                .contains("the data still allow -3.8 to +7 points");
        assertThat(invented.run(DEPENDENCE, keeping("brief", "level")).headline())
                .endsWith("is inconclusive in all 2 predator populations, since none can be fitted.");
        assertThat(invented.run(DEPENDENCE, keeping("level")).headline())
                .endsWith("is inconclusive, since it cannot be fitted.");
    }

    @Test
    void withTemperatureTheHeadlineDoesNotSpeakOfPrey() {
        assertThat(invented.run(DEPENDENCE, "'covariate': 'sst'").headline())
                .contains("with sea surface temperature", "standard deviation of temperature")
                .doesNotContain("prey");
    }

    @Test
    void aPredatorWithoutTemperatureIsInconclusiveUnlessNoneHasAny() {
        invented.tables.series.removeIf(series -> series.id().equals(new SeriesId("cod", Metric.SST)));
        Result result = invented.run(DEPENDENCE, "'covariate': 'sst'");

        assertThat(result.rows("verdicts", Rows.OfPredator.class))
                .contains(new Rows.OfPredator("cod", "cod", 0, Effect.UNKNOWN));
        assertThat(result.notes())
                .anyMatch(note -> note.contains("for want of an sst series") && note.endsWith(": cod."));
        assertThatThrownBy(() -> withCod(0).run(DEPENDENCE, "'covariate': 'sst'"))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageContaining("Upload sst");
    }

    @Test
    void theNotesSayWhyEachEstimateIsBlank() {
        assertThat(invented.run(DEPENDENCE, "'min_years': 5").notes())
                .contains("Not fitted, with under 10 years: brief.")
                .anyMatch(note -> note.contains("size never varies") && note.endsWith(": level."))
                .anyMatch(note -> note.startsWith("A prey that never varies") && note.endsWith(": cod."))
                .anyMatch(note -> note.startsWith("No hindcast is scored") && note.endsWith(": tuna."));
    }

    @Test
    void aSumOfPreyCanHideOppositeEffectsThatEachShowsAlone() {
        SplittableRandom random = new SplittableRandom(3);
        Invented cod = Invented.of(random, 40, 0.08, 0.03, 0, 1);
        Study study = new Study();
        cod.addTo(study, "cod");
        double[] rival = Arrays.stream(cod.prey())
                .map(prey -> 2000 - prey + 20 * random.nextGaussian())
                .toArray();
        Result result = study.series("rival", Metric.BIOMASS, "t", FIRST, rival)
                .link("cod", "rival", Role.PRIMARY)
                .run(DEPENDENCE, "");

        assertThat(result.rows("verdicts", Rows.OfPredator.class)
                        .get(0)
                        .effect()
                        .verdict())
                .isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(Study.cells(Study.table(result, "prey"), "prey", "verdict"))
                .containsExactly("cod-prey positive", "rival negative");
        assertThat(result.notes()).contains("One prey alone shows a direction that the verdict does not, for: cod.");
        assertThat(result.conclusions())
                .filteredOn(one -> one.topic().equals("prey-alone"))
                .extracting(Conclusion::label, Conclusion::verdict)
                .contains(tuple("the effect of rival alone on cod", "negative"));
    }

    @Test
    void aVerdictIsAConclusionThatNamesItsPredatorAndRestsOnItsSeries() {
        assertThat(withCod(0.08).run(DEPENDENCE, "").conclusions())
                .filteredOn(one -> one.type() == Conclusion.Type.OUTCOME)
                .singleElement()
                .satisfies(one -> {
                    assertThat(one.label()).isEqualTo("the effect of primary prey on Atlantic cod (cod)");
                    assertThat(one.verdict()).isEqualTo("positive");
                    assertThat(one.estimate()).isBetween(0.06, 0.1);
                    assertThat(one.series())
                            .containsExactly(
                                    new SeriesId("cod", Metric.BIOMASS),
                                    new SeriesId("cod", Metric.CATCH),
                                    new SeriesId("cod-prey", Metric.BIOMASS));
                });
    }

    @Test
    void degeneratePopulationsAreInconclusiveAndAppearNowhereElse() {
        Study study = withCod(0.08);
        double[] extinct = new double[26];
        extinct[0] = 5;
        Map.of(
                        "constant",
                        DoubleStream.generate(() -> 7).limit(26).toArray(),
                        "doubling",
                        IntStream.range(0, 26).mapToDouble(t -> Math.pow(2, t)).toArray(),
                        "extinct",
                        extinct)
                .forEach((id, sizes) -> study.series(id, Metric.ABUNDANCE, "pairs", FIRST, sizes)
                        .link(id, "cod-prey", Role.PRIMARY));
        Result result = study.run(DEPENDENCE, "");

        assertThat(result.rows("verdicts", Rows.OfPredator.class))
                .filteredOn(row -> row.effect().equals(Effect.UNKNOWN))
                .extracting(Rows.OfPredator::stock)
                .containsExactly("constant", "doubling", "extinct");
        assertThat(result.tables().subList(1, 5))
                .isEqualTo(withCod(0.08).run(DEPENDENCE, "").tables().subList(1, 5));
        assertThat(result.conclusions())
                .filteredOn(one ->
                        one.type() == Conclusion.Type.OUTCOME && one.stock().equals("extinct"))
                .extracting(Conclusion::verdict, Conclusion::estimate)
                .containsExactly(tuple("inconclusive", null));
    }

    @Test
    void aGroupNeedsFiveFittedMembers() {
        assertThat(invented.run(DEPENDENCE, "'exclude': ['cod']").rows("groups", Rows.OfGroup.class))
                .extracting(Rows.OfGroup::group, Rows.OfGroup::populations)
                .containsExactly(tuple("fish", 5));
        invented.stock("hake", "group", "shark");
        assertThat(invented.run(DEPENDENCE, "'exclude': ['cod']").rows("groups", Rows.OfGroup.class))
                .isEmpty();
    }

    @Test
    void fourThreadsAndACacheGiveTheSameNumbersAndAChangedPreyRefitsOnlyWhatReadsIt() {
        CountingExecution execution = new CountingExecution();
        assertThat(invented.run(DEPENDENCE, "", execution)).isEqualTo(invented.run(DEPENDENCE, ""));
        execution.misses.clear();

        invented.run(DEPENDENCE, "'smallest_change': 0.1", execution);
        assertThat(execution.misses).isEmpty();

        // Anchovy is the only primary prey of tuna and gannet, and one of hake's two.
        invented.series(
                "anchovy",
                Metric.BIOMASS,
                "t",
                1979,
                new SplittableRandom(2).doubles(32).toArray());
        assertThat(invented.run(DEPENDENCE, "", execution)).isEqualTo(invented.run(DEPENDENCE, ""));
        assertThat(execution.misses).isEqualTo(Map.of("dependence", 3, "dependence-effect", 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"'shape': 0", "'shape': 1.1", "'smallest_change': 0", "'covariate': 'wind'"})
    void settingsOutsideTheirRangeAreRefused(String setting) {
        assertThatThrownBy(() -> invented.settings(DEPENDENCE, setting)).isInstanceOf(InvalidSettingsException.class);
    }
}
