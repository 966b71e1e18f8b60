package org.foragewatch.science.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;

class EqualSharesTest {

    @Property(tries = 200, seed = "1")
    void pIsTheSumOverEverySplitAtLeastAsUneven(
            @ForAll @IntRange(min = 1, max = 25) int a,
            @ForAll @IntRange(max = 25) int b,
            @ForAll @IntRange(max = 25) int c) {
        assertThat(EqualShares.test(a, b, c).p())
                .isCloseTo(enumerate(a + b + c, a * a + b * b + c * c), withinPercentage(1e-8));
    }

    @Property(tries = 50, seed = "1")
    void theProbabilitiesOfAllSplitsSumToOne(@ForAll @IntRange(min = 1, max = 200) int each) {
        assertThat(EqualShares.test(each, each, each).p()).isCloseTo(1, within(1e-12));
        assertThat(EqualShares.test(each, each + 1).p()).isCloseTo(1, within(1e-12));
    }

    @Test
    void aTinyProbabilityKeepsItsDigits() {
        assertThat(EqualShares.test(200, 0).p()).isCloseTo(Math.pow(2, -199), withinPercentage(1e-8));
        assertThat(EqualShares.test(0, 0, 200).p()).isCloseTo(Math.pow(3, -199), withinPercentage(1e-8));
    }

    /** Samhouri et al. (2017) count 16, 2 and 9, and simulate p = 0.46 and 0.004. */
    @Test
    void thePublishedCountsGiveNearlyThePublishedProbabilities() {
        assertThat(EqualShares.test(16, 11).p()).isCloseTo(0.46, within(0.02));
        assertThat(EqualShares.test(16, 2, 9).p()).isCloseTo(0.004, within(0.001));
    }

    private static double enumerate(int n, int squares) {
        double sum = 0;
        for (int a = 0; a <= n; a++) {
            for (int b = 0; a + b <= n; b++) {
                if (a * a + b * b + (n - a - b) * (n - a - b) >= squares) {
                    sum += CombinatoricsUtils.binomialCoefficientDouble(n, a)
                            * CombinatoricsUtils.binomialCoefficientDouble(n - a, b);
                }
            }
        }
        return sum / Math.pow(3, n);
    }
}
