package org.foragewatch.science.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PellaTomlinsonTest {

    private static PellaTomlinson shaped(double shape) {
        return new PellaTomlinson(shape, PellaTomlinson.STANDARD_PENALTY);
    }

    @Property(tries = 100, seed = "1")
    void growthPerHeadRunsFromSchaefersLineToFoxsLogarithm(@ForAll @DoubleRange(min = 0.01, max = 5) double fraction) {
        assertThat(shaped(1).growthPerHead(fraction)).isCloseTo(1 - fraction, within(1e-14));
        assertThat(shaped(1e-7).growthPerHead(fraction)).isCloseTo(-Math.log(fraction), within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.1, Double.NaN})
    void aSizeOutsideTheCurvesDomainIsRefused(double fraction) {
        assertThatIllegalArgumentException().isThrownBy(() -> shaped(0.55).growthPerHead(fraction));
    }
}
