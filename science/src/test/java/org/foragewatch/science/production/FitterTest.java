package org.foragewatch.science.production;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.PowellOptimizer;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FitterTest {

    private static final PellaTomlinson MODEL = new PellaTomlinson(Simulated.SHAPE, PellaTomlinson.STANDARD_PENALTY);

    /** Odd seeds give growth with no ceiling in sight, which puts K under its penalty. */
    private static Sample sample(int seed) {
        Sample sample = Simulated.regular(new SplittableRandom(seed), 30, 0.4, 0.02);
        for (int t = 0; seed % 2 == 1 && t < sample.size().length; t++) {
            sample.production()[t] += sample.size()[t] * sample.size()[t] * Math.exp(0.4 * sample.covariate()[t]);
        }
        return sample;
    }

    @Test
    void exactDataGiveBackTheirParameters() {
        Fit fit = new Fitter(MODEL, Simulated.regular(new SplittableRandom(1), 20, -0.7, 0)).fixedEffect();

        assertThat(new double[] {fit.rate(), fit.capacity(), fit.theta()})
                .containsExactly(new double[] {Simulated.RATE, 1.2, -0.7}, within(1e-6));
        assertThat(fit.influence()).isEqualTo(Influence.NEGATIVE);
        assertThat(fit.nll()).isFinite();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void theFitAgreesWithPowellsMethodOnThePlainObjective(int seed) {
        Definition definition = new Definition(Simulated.SHAPE, sample(seed));
        PointValuePair slow = new PowellOptimizer(1e-14, 1e-14)
                .optimize(
                        new MaxEval(200_000),
                        new ObjectiveFunction(definition::objective),
                        GoalType.MINIMIZE,
                        new InitialGuess(new double[] {0.5, -1, 0, -2}));
        Fit fit = new Fitter(MODEL, definition.sample()).fixedEffect();

        assertThat(fit.capacity() > PellaTomlinson.FREE_CAPACITY).isEqualTo(seed % 2 == 1);
        assertThat(fit.nll()).isCloseTo(slow.getValue(), within(1e-6));
        assertThat(Definition.parameters(fit)).containsExactly(slow.getPoint(), within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void theCovarianceIsTheInverseOfTheNumericalHessian(int seed) {
        Definition definition = new Definition(Simulated.SHAPE, sample(seed));
        Fit fit = new Fitter(MODEL, definition.sample()).fixedEffect();
        double step = 1e-4;
        RealMatrix hessian = MatrixUtils.createRealMatrix(4, 4);
        for (int entry = 0; entry < 16; entry++) {
            for (int[] signs : new int[][] {{1, 1}, {1, -1}, {-1, 1}, {-1, -1}}) {
                double[] at = Definition.parameters(fit);
                at[entry / 4] += signs[0] * step;
                at[entry % 4] += signs[1] * step;
                hessian.addToEntry(
                        entry / 4, entry % 4, signs[0] * signs[1] * definition.objective(at) / (4 * step * step));
            }
        }

        assertThat(entries(requireNonNull(fit.covariance())))
                .containsExactly(
                        entries(MatrixUtils.inverse(hessian)),
                        within(1e-4 * fit.covariance().cc()));
    }

    @Test
    void correlatedDrawsHaveTheCovarianceTheyWereGiven() {
        Symmetric3 covariance = new Symmetric3(1, -0.8, 0.3, 2, 0.5, 0.7);
        SplittableRandom random = new SplittableRandom(1);
        double[][] draws = Stream.generate(
                        () -> covariance.correlate(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()))
                .limit(100_000)
                .toArray(double[][]::new);

        assertThat(entries(new Covariance(draws).getCovarianceMatrix()))
                .containsExactly(entries(covariance), within(0.03));
    }

    private static double[] entries(Symmetric3 m) {
        return new double[] {m.aa(), m.ab(), m.ac(), m.bb(), m.bc(), m.cc()};
    }

    private static double[] entries(RealMatrix matrix) {
        double[][] m = matrix.getData();
        return new double[] {m[0][0], m[0][1], m[0][2], m[1][1], m[1][2], m[2][2]};
    }

    @Test
    void theFastFitFindsTheOptimumOfAnExhaustiveSearchInAtLeast999OfAThousandSeries() {
        double[] excesses = IntStream.range(0, 10_000)
                .parallel()
                .mapToDouble(seed -> {
                    Definition definition =
                            new Definition(Fits.SHAPES.get(seed % 4), Simulated.awkward(new SplittableRandom(seed)));
                    Fit fit =
                            new Fitter(new PellaTomlinson(definition.shape(), 0.01), definition.sample()).fixedEffect();
                    assertThat(fit.nll())
                            .as("the likelihood reported for seed %s", seed)
                            .isCloseTo(definition.objective(Definition.parameters(fit)), within(1e-4));
                    return fit.nll() - definition.exhaustiveMinimum();
                })
                .toArray();

        assertThat(Arrays.stream(excesses).filter(excess -> !(excess <= 1e-6)))
                .as("series in which the search beat the fit")
                .hasSizeLessThanOrEqualTo(10);
        assertThat(Arrays.stream(excesses).filter(excess -> excess < -1e-3))
                .as("series in which the search was too weak to be a check")
                .hasSizeLessThanOrEqualTo(100);
    }

    @Test
    void aReusedFitterGivesWhatAFreshOneDoes() {
        Fitter reused = new Fitter(MODEL, sample(1));
        reused.fixedEffect();
        reused.replaceSizes(sample(2).size());
        reused.replaceProduction(sample(2).production());

        assertThat(reused.fixedEffect())
                .isEqualTo(new Fitter(MODEL, sample(2).with(sample(1).covariate())).fixedEffect());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.02, 0.3, -0.6})
    void theLaplaceGradientAgreesWithDifferencesOfItsValue(double tau) {
        Laplace laplace = new Laplace(MODEL, sample(1));
        double[] at = {1.8, -0.4, -1.5, 0.2, tau};
        Laplace.Point point = laplace.at(at, 0);

        for (int i = 0; i < at.length; i++) {
            double[] up = at.clone();
            double[] down = at.clone();
            up[i] += 1e-5;
            down[i] -= 1e-5;
            Laplace.Point above = laplace.at(up, 0);
            Laplace.Point below = laplace.at(down, 0);
            assertThat(point.gradient()[i]).isCloseTo((above.value() - below.value()) / 2e-5, within(1e-3));
            assertThat(point.modeGradient()[i]).isCloseTo((above.mode() - below.mode()) / 2e-5, within(1e-4));
        }
    }

    @Test
    void theLaplaceApproximationIsCloseToTheIntegralWhenDataAreInformative() {
        Definition definition = new Definition(Simulated.SHAPE, sample(2));
        double likelihood = IntStream.range(-1000, 2000)
                        .mapToDouble(i -> i / 1000.0)
                        .map(theta -> Math.exp(
                                -definition.objective(0.2, -0.9, theta, -3.9) - Math.pow((theta - 0.1) / 0.3, 2) / 2))
                        .sum()
                / 1000
                / (0.3 * Math.sqrt(2 * Math.PI));

        assertThat(new Laplace(MODEL, sample(2))
                        .at(new double[] {0.2, -0.9, -3.9, 0.1, 0.3}, 0)
                        .value())
                .isCloseTo(-Math.log(likelihood), within(0.005));
    }
}
