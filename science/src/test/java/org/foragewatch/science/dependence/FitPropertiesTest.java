package org.foragewatch.science.dependence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.production.Sample;
import org.foragewatch.science.support.Verdict;

@PropertyDefaults(tries = 100)
class FitPropertiesTest {

    private static final double SHAPE = Invented.SHAPE;

    /** Of any length, effect and noise, with a gap. */
    private static Sample sample(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int gap = random.nextInt(18);
        return Invented.of(
                        random,
                        random.nextInt(18, 45),
                        random.nextDouble(-0.1, 0.1),
                        random.nextDouble(0.01, 0.1),
                        random.nextDouble(-0.5, 0.9),
                        random.nextDouble())
                .sample()
                .where(row -> row != gap);
    }

    private static Sample withProduction(Sample sample, IntToDoubleFunction production) {
        double[] values = IntStream.range(0, sample.years().length)
                .mapToDouble(production)
                .toArray();
        return new Sample(sample.years(), sample.size(), values, sample.covariate());
    }

    private static Estimate estimate(Sample sample, Form form) {
        return RunningFit.of(sample, SHAPE).orElseThrow().estimate(form);
    }

    private static Effect member(double effect, double standardError) {
        return new Estimate(effect, standardError, 20).judged(0.02);
    }

    @Property(seed = "1")
    void reversingThePreyReversesEveryFormAndLeavesItsForecasts(@ForAll long seed) {
        Sample sample = sample(seed);
        List<FormFit> reversed = FormFit.allOf(
                sample.with(Arrays.stream(sample.covariate()).map(x -> -x).toArray()), SHAPE);

        assertThat(FormFit.allOf(sample, SHAPE)).hasSize(3).zipSatisfy(reversed, (fit, mirror) -> {
            assertThat(mirror.estimate().tValue()).isCloseTo(-fit.estimate().tValue(), within(1e-9));
            assertThat(mirror.hindcast().mase()).isCloseTo(fit.hindcast().mase(), within(1e-9));
        });
    }

    @Property(seed = "2")
    void theAdditiveEffectDoesNotDependOnWhereThePreysZeroLiesOrOnTheCurve(@ForAll long seed) {
        Sample sample = sample(seed);
        double[] size = sample.size();
        Sample shifted = withProduction(
                        sample, t -> sample.production()[t] + 0.3 * size[t] - 0.8 * Math.pow(size[t], 1 + SHAPE))
                .with(Arrays.stream(sample.covariate()).map(x -> x + 2).toArray());

        assertThat(estimate(shifted, Form.ADDITIVE))
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-10, Double.class)
                .isEqualTo(estimate(sample, Form.ADDITIVE));
    }

    @Property(seed = "3")
    void runsOfYearsMayComeInEitherOrderBecauseEachGapStartsAfresh(@ForAll long seed) {
        Sample sample =
                Invented.of(new SplittableRandom(seed), 24, 0.03, 0.05, 0.6, 1).sample();
        int[] years = IntStream.range(0, 24).map(t -> t < 12 ? t : t + 1).toArray();
        Sample split = new Sample(years, sample.size(), sample.production(), sample.covariate());
        Sample swapped = new Sample(
                years,
                halvesSwapped(sample.size()),
                halvesSwapped(sample.production()),
                halvesSwapped(sample.covariate()));

        for (Form form : Form.values()) {
            assertThat(estimate(swapped, form).tValue())
                    .isCloseTo(estimate(split, form).tValue(), within(1e-8));
        }
    }

    private static double[] halvesSwapped(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(t -> values[(t + values.length / 2) % values.length])
                .toArray();
    }

    @Property(seed = "4")
    void hindcastsLeaveTheEffectAsItIsWithoutThem(@ForAll long seed) {
        Sample sample = sample(seed);

        assertThat(FormFit.allOf(sample, SHAPE).get(0).estimate().judged(0.02))
                .isEqualTo(new Effects(Execution.DIRECT, SHAPE, 0.02).of(sample));
    }

    @Property(seed = "5")
    void aForecastKnowsNothingOfItsOwnYearsProductionOrOfLaterYears(@ForAll long seed) {
        Sample sample = sample(seed);
        RunningFit fit = new RunningFit(sample, SHAPE);
        RunningFit surprised =
                new RunningFit(withProduction(sample, t -> sample.production()[t] + (t >= 14 ? t - 13 : 0)), SHAPE);

        if (fit.followsOn(14)) {
            assertThat(fit.solveFirst(14) && surprised.solveFirst(14)).isTrue();
            for (Form form : Form.values()) {
                assertThat(surprised.forecast().withPrey(form))
                        .isCloseTo(fit.forecast().withPrey(form) + 1, within(1e-9));
            }
        }
    }

    @Property(seed = "6")
    void almostWithoutNoiseThePlantedEffectIsRecoveredAndAnExactFitIsDegenerate(@ForAll long seed) {
        Sample nearly =
                Invented.of(new SplittableRandom(seed), 30, 0.04, 1e-5, 0, 1).sample();
        Sample exactly =
                Invented.of(new SplittableRandom(seed), 30, 0.04, 0, 0, 1).sample();

        assertThat(estimate(nearly, Form.ADDITIVE).value()).isCloseTo(0.04, withinPercentage(0.1));
        assertThat(RunningFit.of(exactly, SHAPE)).isEmpty();
    }

    @Example
    void yearsBeforeThePreyFirstMovesAreNotForecastFrom() {
        Sample sample = Invented.of(new SplittableRandom(1), 25, 0, 0.05, 0, 1).sample();
        double[] late = sample.covariate().clone();
        Arrays.fill(late, 0, 14, 0.5);

        assertThat(FormFit.allOf(sample, SHAPE))
                .extracting(fit -> fit.hindcast().forecasts())
                .containsExactly(15, 15, 15);
        assertThat(FormFit.allOf(sample.with(late), SHAPE))
                .extracting(fit -> fit.hindcast().forecasts())
                .containsExactly(10, 10, 10);
    }

    @Example
    void productionThatStopsChangingLeavesNoScaleForTheForecasts() {
        Sample sample = Invented.of(new SplittableRandom(1), 25, 0, 0.05, 0, 1).sample();
        Sample settled = withProduction(sample, t -> sample.production()[Math.min(t, 9)]);

        assertThat(FormFit.allOf(settled, SHAPE).get(0).hindcast())
                .isEqualTo(new Hindcast(15, Double.NaN, Double.NaN, Double.NaN));
    }

    @Example
    void equallyPreciseMembersThatScatterWidelyArePooledAsByAPlainTTest() {
        // Their variance is 0.025, of which 0.01 is error.
        Pooling pooled = Pooling.of(DoubleStream.of(0.1, 0.2, 0.3, 0.4, 0.5)
                .mapToObj(effect -> member(effect, 0.1))
                .toList());
        Effect mean = pooled.mean().judged(0.02);

        assertThat(pooled.tau()).isCloseTo(Math.sqrt(0.015), within(1e-12));
        assertThat(mean.effect()).isCloseTo(0.3, within(1e-12));
        assertThat(mean.effectHigh()).isCloseTo(0.3 + 2.776445105 * Math.sqrt(0.025 / 5), within(1e-8));
        assertThat(mean.verdict()).isEqualTo(Verdict.POSITIVE);
    }

    @Example
    void membersThatAgreeExactlyKeepTheirOwnUncertainty() {
        Pooling pooled = Pooling.of(DoubleStream.of(1, 1, 2, 2, 2, 2)
                .mapToObj(error -> member(0.5, error))
                .toList());

        assertThat(pooled.tau()).isZero();
        assertThat(pooled.mean().standardError()).isCloseTo(1 / Math.sqrt(3), within(1e-12));
    }
}
