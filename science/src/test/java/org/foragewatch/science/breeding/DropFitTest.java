package org.foragewatch.science.breeding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.foragewatch.science.support.Noise;
import org.foragewatch.science.support.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DropFitTest {

    private static final double THIRD = 1.0 / 3;
    private static final Outcome.Rules RULES = new Outcome.Rules(THIRD, 12, 4, 0.25);
    private static final int COLONIES = 1000;

    /** Colonies that can be tested, whose prey and success each have runs of good and bad years. */
    private static Stream<Seasons> colonies(long seed, int years, double drop, double rho) {
        SplittableRandom random = new SplittableRandom(seed);
        return Stream.generate(() -> Arrays.stream(Noise.red(random, years, 0.7))
                        .map(value -> Math.exp(0.7 * value))
                        .toArray())
                .map(prey ->
                        new Seasons(IntStream.range(0, years).toArray(), new double[years], prey, StatUtils.max(prey)))
                .filter(seasons -> seasons.contrasts(THIRD, RULES.minSide()))
                .map(seasons -> {
                    double[] shortfall = seasons.shortfall(THIRD);
                    double plateau = 1 + drop * StatUtils.mean(shortfall);
                    double[] noise = Noise.red(random, years, rho);
                    return withSuccess(
                            seasons,
                            IntStream.range(0, years)
                                    .mapToDouble(t -> Math.max(0, plateau - drop * shortfall[t] + 0.3 * noise[t]))
                                    .toArray());
                });
    }

    private static Seasons withSuccess(Seasons seasons, double[] success) {
        return new Seasons(seasons.years(), success, seasons.prey(), seasons.largestPrey());
    }

    private static Seasons colony(long seed) {
        return colonies(seed, 25, 0.25, 0.4).findFirst().orElseThrow();
    }

    private static double share(Stream<Seasons> colonies, Predicate<Seasons> holds) {
        return (double) colonies.limit(COLONIES).filter(holds).count() / COLONIES;
    }

    private static boolean isSignificant(Seasons seasons) {
        return DropFit.of(seasons, THIRD).drop().pValue() < Verdict.LEVEL;
    }

    @Test
    void successThatFollowsTheThresholdExactlyGivesTheClosedFormAndThatThreshold() {
        double[] prey = {9, 100, 52, 21, 77, 30, 14, 64, 41, 5, 88, 26, 36, 18, 59};
        double[] success = Arrays.stream(prey)
                .map(value -> 1.2 * Math.min(1, 3 * value / 100))
                .toArray();
        Outcome outcome = Outcome.of(new Seasons(IntStream.range(0, 15).toArray(), success, prey, 100), RULES);

        // The seven scarce years have a mean share of 1.23 / 7.
        double meanScarce = 3.6 * 1.23 / 7;
        assertThat(outcome.checks().meanScarce()).isCloseTo(meanScarce, within(1e-12));
        assertThat(outcome.drop().drop()).isCloseTo((1.2 - meanScarce) / StatUtils.mean(success), within(1e-9));
        assertThat(outcome.drop().dropHigh() - outcome.drop().dropLow()).isBetween(0.0, 1e-5);
        assertThat(outcome.fitted().stream().mapToDouble(Double::doubleValue).toArray())
                .containsExactly(success, within(1e-9));
        assertThat(outcome.range()).isEqualTo(new ThresholdRange(0.33, 0.33, 0.33, true));
    }

    @Test
    void aMixtureOfOneIsStudentsT() {
        StudentMixture mixture =
                new StudentMixture(new double[] {1}, new double[] {3}, new double[] {3 / 2.228138852}, 10);

        assertThat(mixture.quantile(0.025)).isCloseTo(0, within(1e-8));
        assertThat(mixture.quantile(0.975)).isCloseTo(6, within(1e-8));
        assertThat(mixture.pValue()).isCloseTo(0.05, within(1e-9));
    }

    @Property(tries = 50, seed = "1")
    void theIntervalHoldsTheDropAndExcludesZeroJustWhenPIsBelowTheLevel(@ForAll long seed) {
        Rows.Drop drop = Outcome.of(colony(seed), RULES).drop();

        assertThat(drop.drop()).isStrictlyBetween(drop.dropLow(), drop.dropHigh());
        assertThat(drop.dropLow() > 0 || drop.dropHigh() < 0).isEqualTo(drop.pValue() < Verdict.LEVEL);
    }

    @Property(tries = 50, seed = "2")
    void neitherTheUnitOfSuccessNorPoolingWithItselfChangesAColony(@ForAll long seed) {
        Seasons seasons = colony(seed);
        Seasons perHundred = withSuccess(
                seasons,
                Arrays.stream(seasons.success()).map(value -> 100 * value).toArray());
        StudentMixture alone = DropFit.of(seasons, THIRD).drop();

        assertThat(List.of(perHundred, Seasons.pooled(List.of(seasons, perHundred))))
                .allSatisfy(same -> {
                    StudentMixture drop = DropFit.of(same, THIRD).drop();
                    assertThat(drop.mean()).isCloseTo(alone.mean(), within(1e-10));
                    assertThat(drop.pValue()).isCloseTo(alone.pValue(), within(1e-10));
                });
    }

    @Property(tries = 50, seed = "3")
    void addingATrendToSuccessLeavesTheTestThatAllowsForOne(@ForAll long seed) {
        Seasons seasons = colony(seed);
        Seasons rising = withSuccess(
                seasons,
                IntStream.range(0, seasons.count())
                        .mapToDouble(t -> seasons.success()[t] + 0.1 * t)
                        .toArray());

        assertThat(DropFit.withTrend(rising, THIRD).drop().pValue())
                .isCloseTo(DropFit.withTrend(seasons, THIRD).drop().pValue(), within(1e-9));
    }

    @ParameterizedTest(name = "{0} years, rho {1}")
    @CsvSource({"12, 0", "12, 0.8", "25, 0.4", "40, 0", "40, 0.8"})
    void unrelatedPreyIsSignificantAboutOneTimeInTwenty(int years, double rho) {
        assertThat(share(colonies(1, years, 0, rho), DropFitTest::isSignificant))
                .isBetween(0.02, 0.08);
    }

    @Test
    void theSameRunsOfYearsFoolAnOrdinaryRegression() {
        assertThat(share(colonies(1, 40, 0, 0.8), seasons -> {
                    SimpleRegression line = new SimpleRegression();
                    double[] shortfall = seasons.shortfall(THIRD);
                    IntStream.range(0, seasons.count()).forEach(t -> line.addData(shortfall[t], seasons.success()[t]));
                    return line.getSignificance() < Verdict.LEVEL;
                }))
                .isGreaterThan(0.15);
    }

    @Test
    void aDropOfAQuarterIsFoundInMostLongSeries() {
        assertThat(share(colonies(1, 40, 0.25, 0.4), DropFitTest::isSignificant))
                .isGreaterThan(0.6);
    }
}
