package org.foragewatch.science.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExponentialTest {

    @Property(tries = 20_000, seed = "1")
    void itIsWithinTwoUnitsInTheLastPlaceOfTheLibrarys(@ForAll long seed) {
        Random random = new Random(seed);
        double x = random.nextDouble(-705, 705) * Math.pow(10, -random.nextInt(8));
        double expected = StrictMath.exp(x);

        // Counted in binary, since isCloseTo subtracts rounded decimals.
        assertThat(Math.abs(Exponential.of(x) - expected) / Math.ulp(expected)).isLessThanOrEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -740, -800, 800, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NaN})
    void itAgreesExactlyAtZeroAndBeyondTheRangeOfADouble(double x) {
        assertThat(Double.valueOf(Exponential.of(x))).isEqualTo(Double.valueOf(Math.exp(x)));
    }
}
