package org.foragewatch.science.availability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.foragewatch.science.analysis.AnalysisFailedException;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.availability.Rows.SizeClass;
import org.foragewatch.science.availability.StockRecruitment.Scenario;
import org.foragewatch.science.data.AgeSchedule;
import org.foragewatch.science.data.LifeHistory;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.PreySize;
import org.foragewatch.science.linking.Study;
import org.foragewatch.science.support.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AvailabilityAnalysisTest {

    private static final AvailabilityAnalysis AVAILABILITY = new AvailabilityAnalysis();
    private static final double M = 0.5;

    /** Every fish weighs a tonne, is mature and is exposed to fishing; recruits hardly vary, and fall as spawners rise. */
    private final Study study = new Study()
            .series(
                    "sprat",
                    Metric.RECRUITS,
                    "individuals",
                    2000,
                    DoubleStream.iterate(1000, r -> r - 1e-6).limit(10).toArray())
            .series("sprat", Metric.SSB, "t", 2000, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10);

    AvailabilityAnalysisTest() {
        study.tables.lifeHistories.add(new LifeHistory("sprat", 20, 0.5, -1, M, 1000, 0));
        study.tables.ageSchedules.add(new AgeSchedule("sprat", 1, 1, 1));
    }

    @Test
    void withoutFishingEveryRatioIsOne() {
        Result result = Studies.demo().run(AVAILABILITY, "'f_multipliers': [0]");
        assertThat(result.rows("depletion", Rows.Depletion.class)).isNotEmpty().allMatch(row -> row.ratio() == 1);
        assertThat(result.rows("predators", Rows.Predator.class)).isNotEmpty().allMatch(row -> row.ratio() == 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 20})
    void biomassIsAGeometricSeriesWhateverThePlusGroup(int maxAge) {
        Rows.Depletion all = total("'pre_recruits': false, 'max_age': " + maxAge, Scenario.INDEPENDENT);
        assertThat(all.medianBiomass()).isCloseTo(1000 / (1 - Math.exp(-2 * M)), within(1e-3));
        assertThat(all.ratio()).isCloseTo((1 - Math.exp(-M)) / (1 - Math.exp(-2 * M)), within(1e-6));
    }

    @Test
    void preRecruitsAreTheRecruitsBeforeAYearOfNaturalMortality() {
        double added = total("", Scenario.INDEPENDENT).medianBiomass()
                - total("'pre_recruits': false", Scenario.INDEPENDENT).medianBiomass();
        assertThat(added).isCloseTo(1000 * Math.exp(M), within(1e-3));
        assertThat(Study.cells(
                        Study.table(study.run(AVAILABILITY, "'max_age': 2"), "selectivity"), "age", "selectivity"))
                .containsExactly("0 0.0", "1 1.0", "2 1.0");
    }

    @Test
    void theQuartilesOfOneAgeAreThoseOfItsNormalDistribution() {
        Rows.Summary stock = summary("'pre_recruits': false, 'max_age': 1");
        double length = 20 * (1 - Math.exp(-1));
        assertThat(stock.lengthQ2()).isCloseTo(length, within(1e-8));
        assertThat(stock.lengthQ3()).isCloseTo(length * (1 + 0.2 * 0.67448975), within(1e-7));
    }

    @Test
    void aFlatCurveFishesAtNaturalMortalityAndMakesTheScenariosAgree() {
        assertThat(summary(""))
                .extracting(Rows.Summary::curve, Rows.Summary::fRef)
                .containsExactly(StockRecruitment.Shape.FLAT, M);
        assertThat(total("", Scenario.BEVERTON_HOLT).ratio())
                .isEqualTo(total("", Scenario.INDEPENDENT).ratio());
    }

    @Test
    void aCurvedStockIsFishedAtItsMaximumYieldAndCanCollapse() {
        curved("t");
        // Equilibrium yield in closed form, up to a constant factor.
        double best = summary("").fRef();
        DoubleUnaryOperator caught = f -> (1000 - 1200 * (1 - Math.exp(-M - f))) * f / (M + f);
        assertThat(caught.applyAsDouble(best))
                .isGreaterThan(caught.applyAsDouble(best - 1e-4))
                .isGreaterThan(caught.applyAsDouble(best + 1e-4));
        assertThat(total("'f_multipliers': [20]", Scenario.BEVERTON_HOLT).ratio())
                .isCloseTo(0, within(1e-9));
    }

    @Test
    void spawnersInEggsLeaveOnlyIndependentRecruitment() {
        curved("eggs");
        assertThat(summary("").curve()).isEqualTo(StockRecruitment.Shape.UNUSABLE);
        assertThat(study.run(AVAILABILITY, "").rows("depletion", Rows.Depletion.class))
                .isNotEmpty()
                .allMatch(row -> row.scenario() == Scenario.INDEPENDENT);
    }

    @Test
    void lengthsThatNoFishReachesHaveNoRatio() {
        study.tables.preySizes.add(new PreySize("sprat", "Shark", 900, 1000, ""));
        assertThat(Study.cells(Study.table(study.run(AVAILABILITY, ""), "predators"), "ratio"))
                .containsOnly("null");
    }

    @Test
    void aStockWithTooFewYearsIsOnlyListed() {
        Result result = study.run(AVAILABILITY, "'through_year': 2005");
        assertThat(Study.cells(Study.table(result, "stocks"), "status", "n", "curve"))
                .containsExactly("too_few_years 6 null");
        assertThat(Study.table(result, "depletion")).isEmpty();
    }

    @Test
    void whatCannotBeModelledFailsWithTheStockAndTheRemedy() {
        assertFails("'years': 9", "sprat has 10 years of recruitment");
        assertFails("'max_age': 0", "Raise max_age");
        study.tables.lifeHistories.add(new LifeHistory("eel", 20, 0.5, 1, M, 1, 3));
        assertFails("", "eel has a life history but no age schedule");
        study.tables.ageSchedules.add(new AgeSchedule("eel", 1, 1, 1));
        assertFails("", "eel has no positive length");
        study.tables.lifeHistories.set(1, new LifeHistory("eel", 20, 0.5, 0, 0, 1, 3));
        assertFails("", "eel needs a positive m");
        study.tables.ageSchedules.add(new AgeSchedule("sprat", 3, 1, 1));
        assertFails("'exclude': ['EEL']", "row for age 2");
    }

    /** Recruits follow Beverton-Holt exactly, with level 1000, u 0.4 and at most 3000 of spawners. */
    private void curved(String unit) {
        double[] spawners =
                IntStream.rangeClosed(1, 10).mapToDouble(i -> 300 * i).toArray();
        study.series("sprat", Metric.SSB, unit, 2000, spawners)
                .series(
                        "sprat",
                        Metric.RECRUITS,
                        "individuals",
                        2000,
                        Arrays.stream(spawners)
                                .map(s -> 1000 * s / (1200 + 0.6 * s))
                                .toArray());
    }

    private void assertFails(String settings, String message) {
        assertThatThrownBy(() -> study.run(AVAILABILITY, settings))
                .isInstanceOf(AnalysisFailedException.class)
                .hasMessageContaining(message);
    }

    private Rows.Summary summary(String settings) {
        return study.run(AVAILABILITY, settings)
                .rows("stocks", Rows.Summary.class)
                .get(0);
    }

    /** At the last multiplier. */
    private Rows.Depletion total(String settings, Scenario scenario) {
        return study.run(AVAILABILITY, settings).rows("depletion", Rows.Depletion.class).stream()
                .filter(row -> row.sizeClass() == SizeClass.ALL && row.scenario() == scenario)
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }
}
