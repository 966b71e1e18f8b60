package org.foragewatch.science.recruitment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Role;
import org.foragewatch.science.linking.Study;
import org.foragewatch.science.support.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecruitmentAnalysisTest {

    private static final RecruitmentAnalysis RECRUITMENT = new RecruitmentAnalysis();

    private final Study study = new Study()
            .series("sprat", Metric.RECRUITS, "individuals", 2000, 10, 11, 9, 10, 12, 100, 110, 90, 105, 95)
            .series("sprat", Metric.SSB, "t", 2000, 5, 3, 4, 6, 2, 5, 3, 4, 6, 2)
            .series("sprat", Metric.BIOMASS, "t", 2002, 5, 3, 4, 6, 2, 5, 3, 4);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'min_segment': 5                  | ok 10 2000 2 regime_shift
            'min_segment': 6                  | ok 10 2000 1 random
            'min_segment': 5, 'penalty': 1000 | ok 10 2000 1 random
            'recruit_lag': 1                  | too_few_years 9 2001 null null
            'spawner_metric': 'biomass'       | too_few_years 8 2002 null null
            'spawner_metric': 'index'         | too_few_years 0 null null null
            'through_year': 2003              | too_few_years 4 2000 null null
            """)
    void settingsChooseTheYearsAndTheRegimes(String settings, String expected) {
        assertThat(summary(settings)).isEqualTo(expected);
    }

    @Test
    void theStocksOwnSpawnerMetricYieldsToTheSetting() {
        study.stock("sprat", "spawner_metric", "Biomass");
        assertThat(summary("")).startsWith("too_few_years 8");
        assertThat(summary("'spawner_metric': 'ssb'")).startsWith("ok 10");
    }

    @Test
    void anInteriorZeroIsAGapAndLeavesOnlyTheSummary() {
        study.series("sprat", Metric.SSB, "t", 2000, 5, 3, 0, 6, 2, 5, 3, 4, 6, 2);
        assertThat(summary("'min_years': 4")).startsWith("gaps 9");
        assertThat(Study.table(study.run(RECRUITMENT, "'min_years': 4"), "models"))
                .isEmpty();
    }

    @Test
    void spawnersThatNeverChangeAreNotFitted() {
        study.series("sprat", Metric.SSB, "t", 2000, 5, 5, 5, 5);
        assertThat(summary("'min_years': 4")).startsWith("constant 4");
    }

    @Test
    void aBreakCountsAsAParameterOnlyOnRequest() {
        assertThat(parameters("'min_segment': 5")).containsExactly("2", "3", "3", "4");
        assertThat(parameters("'min_segment': 5, 'count_breakpoints': true")).containsExactly("2", "3", "3", "5");
    }

    @Test
    void regimesOfFiveYearsWinSixOfThePublishedStocks() {
        assertThat(Study.cells(
                        Study.table(Studies.reference("hilborn-2017").run(RECRUITMENT, "'min_segment': 5"), "summary"),
                        "winner"))
                .filteredOn("regime_shift"::equals)
                .hasSize(6);
    }

    private List<String> parameters(String settings) {
        return Study.cells(Study.table(study.run(RECRUITMENT, settings), "models"), "parameters");
    }

    private String summary(String settings) {
        return Study.cells(
                        Study.table(study.run(RECRUITMENT, settings), "summary"),
                        "status",
                        "n",
                        "first_year",
                        "regimes",
                        "winner")
                .get(0);
    }

    @Test
    void aPredatorWithRecruitsIsNotCountedAsPrey() {
        study.series("cod", Metric.RECRUITS, "individuals", 2000, 10, 11, 9, 10, 12, 100, 110, 90, 105, 95)
                .series("cod", Metric.SSB, "t", 2000, 5, 3, 4, 6, 2, 5, 3, 4, 6, 2)
                .link("cod", "sprat", Role.PRIMARY);

        Result result = study.run(RECRUITMENT, "'min_segment': 5");

        assertThat(RECRUITMENT.about().question()).doesNotContain("forage");
        assertThat(result.headline())
                .contains("regime in 2 of 2 stocks", "of the 1 linked as prey, regimes win in 1 and spawners in 0");
        assertThat(Study.cells(Study.table(result, "summary"), "stock", "linked_as_prey"))
                .containsExactly("cod false", "sprat true");
    }
}
