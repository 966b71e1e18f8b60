package org.foragewatch.science.recruitment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class CurveTest {

    private static final double[] SPAWNERS = {0.05, 0.1, 0.2, 0.3, 0.45, 0.6, 0.8, 1};

    @Test
    void bevertonHoltRecoversTheCurveThatMadeTheData() {
        Curve curve = Curve.fitBevertonHolt(classes(x -> 500 * x / (0.2 + 0.8 * x)));
        assertThat(curve.shape()).isCloseTo(0.2, within(1e-7));
        assertThat(curve.level()).isCloseTo(500, within(1e-4));
    }

    @Test
    void bevertonHoltEndsExactlyFlatOrProportionalBeyondItsRange() {
        assertThat(Curve.fitBevertonHolt(classes(x -> 1 / x)).shape()).isZero();
        assertThat(Curve.fitBevertonHolt(classes(x -> x * x)).shape()).isOne();
    }

    @Test
    void theHockeyStickFindsABreakBetweenObservations() {
        assertThat(Curve.fitHockeyStick(classes(x -> Math.min(x, 0.37))).shape())
                .isCloseTo(0.37, within(1e-12));
    }

    @Property(tries = 100, seed = "1")
    void noBreakOnAFineGridBeatsTheHockeyStick(@ForAll long seed) {
        Random random = new Random(seed);
        YearClasses classes = classes(x -> Math.sqrt(x) * Math.exp(random.nextGaussian()));
        double sigma = Curve.fitHockeyStick(classes).sigma();
        for (double b = SPAWNERS[0]; b <= 1; b += 0.002) {
            double corner = b;
            double[] errors = IntStream.range(0, SPAWNERS.length)
                    .mapToDouble(i -> Math.log(classes.recruits()[i] / Math.min(SPAWNERS[i] / corner, 1)))
                    .toArray();
            assertThat(sigma * sigma).isLessThanOrEqualTo(StatUtils.populationVariance(errors) + 1e-9);
        }
    }

    private static YearClasses classes(DoubleUnaryOperator recruits) {
        return new YearClasses(
                IntStream.range(0, SPAWNERS.length).toArray(),
                Arrays.stream(SPAWNERS).map(recruits).toArray(),
                SPAWNERS);
    }
}
