package org.foragewatch.science.dependence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.production.Sample;
import org.foragewatch.science.support.Numerics;
import org.foragewatch.science.support.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How often the verdict is wrong, where the truth is known. A rate near 5% has a standard error of 0.5 points. */
class ErrorRatesTest {

    private static final int POPULATIONS = 2000;
    private static final Effects EFFECTS = new Effects(Execution.DIRECT, Invented.SHAPE, 0.02);

    private static List<Sample> simulated(int years, double effect, double rho, double lambda) {
        SplittableRandom random = new SplittableRandom(1);
        return Stream.generate(() ->
                        Invented.of(random, years, effect, 0.05, rho, lambda).sample())
                .limit(POPULATIONS)
                .toList();
    }

    private static double share(List<Sample> samples, Predicate<Sample> holds) {
        return (double) samples.stream().filter(holds).count() / samples.size();
    }

    private static boolean ordinaryRegressionFindsAnEffect(Sample sample) {
        double[] size = sample.size();
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
        regression.setNoIntercept(true);
        regression.newSampleData(
                sample.production(),
                IntStream.range(0, size.length)
                        .mapToObj(t -> new double[] {
                            size[t], Math.pow(size[t], 1 + Invented.SHAPE), size[t] * sample.covariate()[t]
                        })
                        .toArray(double[][]::new));
        double t = regression.estimateRegressionParameters()[2]
                / regression.estimateRegressionParametersStandardErrors()[2];
        return Numerics.twoSidedP(t, size.length - 3) < Verdict.LEVEL;
    }

    @ParameterizedTest(name = "{0} years, rho {1}, lambda {2}")
    @CsvSource({"15, 0.6, 1", "30, 0, 0", "30, -0.4, 0.5", "30, 0.6, 1", "50, 0.8, 1"})
    void unrelatedPreyGetsADirectionAboutOneTimeInTwenty(int years, double rho, double lambda) {
        assertThat(share(
                        simulated(years, 0, rho, lambda),
                        sample -> EFFECTS.of(sample).verdict().hasDirection()))
                .isBetween(0.025, 0.075);
    }

    @Test
    void theSameNoiseFoolsAnOrdinaryRegression() {
        assertThat(share(simulated(30, 0, 0.6, 1), ErrorRatesTest::ordinaryRegressionFindsAnEffect))
                .isGreaterThan(0.15);
    }

    /** Size carries past errors, which pulls estimates a little towards zero: this case is covered 91% of the time. */
    @Test
    void aPlantedEffectIsMostlyFoundAndLiesInItsIntervalNineTimesInTen() {
        List<Sample> samples = simulated(30, 0.05, 0.6, 1);

        assertThat(share(samples, sample -> EFFECTS.of(sample).verdict() == Verdict.POSITIVE))
                .isGreaterThan(0.8);
        assertThat(share(samples, sample -> {
                    Effect effect = EFFECTS.of(sample);
                    return effect.effectLow() < 0.05 && effect.effectHigh() > 0.05;
                }))
                .isBetween(0.89, 0.97);
    }
}
