package org.foragewatch.science.harvest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.foragewatch.science.harvest.LoopSettings.Productivity;
import org.foragewatch.science.settings.SettingsSchema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The loop against results that can be derived by hand, for K = 1000, r = 1, a current F of 0.2 and a limit of 200. */
class ClosedFormsTest {

    private static final double CAPACITY = 1000;
    private static final double RATE = 1;

    private record Course(double firstCatch, double settledSize, double settledCatch) {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        {"current": 1}                         | 132.5184 | 713.2363 | 157.9125
        {"msy": 1}                             | 287.6491 | 377.5407 | 244.9187
        {"msy": 0.5, "cutoff": 0.4, "full": 1} |  94.1969 | 716.9280 | 156.2411
        {"msy": 10, "leave_limit": 1.5}        | 431.0586 | 300      | 238.1015
        """)
    void aRuleTakesItsFirstCatchAndSettlesWhereAlgebraSays(String rule, double first, double size, double caught) {
        Course course = follow(rule);

        assertThat(course.firstCatch).isCloseTo(first, within(5e-5));
        assertThat(course.settledSize).isCloseTo(size, within(5e-5));
        assertThat(course.settledCatch).isCloseTo(caught, within(5e-5));
    }

    @ParameterizedTest
    @CsvSource({"0", "0.1", "0.5", "0.8", "1.2"})
    void aConstantRateSettlesAtItsEquilibriumOrAtZeroAboveTheGrowthRate(double fishing) {
        double equilibrium = Math.max(0, CAPACITY * Math.expm1(RATE - fishing) / Math.expm1(RATE));

        assertThat(follow("{\"msy\": %s}".formatted(2 * fishing / RATE)).settledSize)
                .isCloseTo(equilibrium, within(1e-6));
    }

    @Test
    void theLargestLastingCatchIsAtHalfTheGrowthRate() {
        double best = follow("{\"msy\": 1}").settledCatch;

        assertThat(best).isCloseTo(CAPACITY * Math.tanh(RATE / 4), within(1e-9));
        assertThat(follow("{\"msy\": 0.99}").settledCatch).isLessThan(best);
        assertThat(follow("{\"msy\": 1.01}").settledCatch).isLessThan(best);
    }

    @Test
    void aFleetTakesNoMoreThanItsMaximumRateOfWhatIsThere() {
        double available = 500 / (Math.exp(-1) + (1 - Math.exp(-1)) * 0.5);

        assertThat(follow("{\"msy\": 1e308, \"current\": 1e308}").firstCatch).isCloseTo(0.9 * available, within(1e-9));
    }

    @Test
    void aCutoffWithoutARampIsAStep() {
        assertThat(follow("{\"msy\": 1, \"cutoff\": 0.74}").firstCatch).isZero();
        assertThat(follow("{\"msy\": 1, \"cutoff\": 0.73, \"full\": 0.5}").firstCatch)
                .isCloseTo(287.6491, within(5e-5));
    }

    @Test
    void aSeriesWithoutNoiseGivesBackTheCellThatMadeIt() {
        // The largest size is the first, so K = 1000 is the middle of the grid, as r = 0.3 is.
        double[] sizes = new double[31];
        double[] catches = new double[30];
        sizes[0] = CAPACITY;
        for (int t = 0; t < catches.length; t++) {
            double available = sizes[t] / (Math.exp(-0.3) + (1 - Math.exp(-0.3)) * sizes[t] / CAPACITY);
            catches[t] = available * (t < 15 ? 0.25 : 0.05);
            sizes[t + 1] = available - catches[t];
        }
        FittedYears years = yearsOf(sizes, catches);

        Posterior posterior = Posterior.of(years);

        assertThat(List.of(
                        posterior.capacity().centre(),
                        posterior.capacity().low(),
                        posterior.capacity().high()))
                .allSatisfy(capacity -> assertThat(capacity).isCloseTo(CAPACITY, within(1e-6)));
        assertThat(posterior.fMsy().centre()).isCloseTo(0.15, within(1e-9));
        assertThat(years.fishingRate(5)).isCloseTo(-Math.log(0.95), within(1e-12));
        assertThat(Hindcast.of(years, posterior.growth()).error()).isLessThan(1e-9);
    }

    @Test
    void theAssessmentIsUnbiasedWithTheGivenSpreadAndMemoryFromItsFirstYear() {
        PreyModel prey = InventedStock.model(1);
        LoopSettings loop = loop("{\"runs\": 20000, \"horizon\": 2, \"settling_years\": 0,"
                + " \"assessment_error\": 0.4, \"assessment_autocorrelation\": 0.7}");
        List<double[]> logErrors = new ArrayList<>();

        for (Futures.Year year : Futures.of(prey, loop, 1).years()) {
            assertThat(StatUtils.mean(year.assessed())).isCloseTo(1, withinPercentage(1));
            logErrors.add(Arrays.stream(year.assessed()).map(Math::log).toArray());
        }

        assertThat(logErrors)
                .hasSize(2)
                .allSatisfy(errors ->
                        assertThat(Math.sqrt(StatUtils.variance(errors))).isCloseTo(0.4, within(0.01)));
        assertThat(new PearsonsCorrelation().correlation(logErrors.get(0), logErrors.get(1)))
                .isCloseTo(0.7, within(0.015));
    }

    private static Course follow(String rule) {
        Posterior known = new Posterior(
                new Band(CAPACITY, CAPACITY, CAPACITY), new Band(RATE, RATE, RATE), 0, 0, new Weights(new double[] {1
                }));
        PreyModel prey = new PreyModel(
                "prey",
                yearsOf(new double[] {900, 500}, new double[] {0}),
                known,
                0.2,
                new Limit(200, Limit.Source.SETTING));
        LoopSettings loop = loop("{\"uncertainty\": false, \"horizon\": 200}");
        Futures futures = Futures.of(prey, loop, 1);
        Fishery fishery = new Fishery(
                futures, SettingsSchema.of(HarvestRule.class).parse(rule), Productivity.LONG_TERM, loop.maxRate());
        List<Double> catches = new ArrayList<>();
        for (Futures.Year year : futures.years()) {
            fishery.advance(year);
            catches.add(fishery.catches()[0]);
        }
        return new Course(catches.get(0), fishery.sizes()[0], fishery.catches()[0]);
    }

    private static LoopSettings loop(String json) {
        return SettingsSchema.of(LoopSettings.class).parse(json);
    }

    private static FittedYears yearsOf(double[] sizes, double[] catches) {
        int count = catches.length;
        return new FittedYears(
                IntStream.range(2000, 2000 + count).toArray(),
                Arrays.copyOf(sizes, count),
                Arrays.copyOfRange(sizes, 1, count + 1),
                catches,
                IntStream.range(0, count)
                        .mapToDouble(t -> sizes[t + 1] + catches[t])
                        .toArray(),
                StatUtils.max(sizes));
    }
}
