package org.foragewatch.benchmarks;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitAgreementTest {

    private static final Optimum OURS = optimum(-40, 0.5, 0.1);

    private final FitAgreement agreement = new FitAgreement("TMB");

    @Test
    void aWorseOptimumOrAFailedFitIsCounted() {
        add(OURS, OURS);
        add(OURS, optimum(-40.00005, 0.504, 0.101));
        add(OURS, optimum(-39.99995, 0.496, 0.099));
        add(OURS, optimum(-39, -3, 1));
        add(OURS, optimum(NaN, NaN, NaN));

        assertThat(agreement.verdict()).isEqualTo("the same in 3 fits, and the peer's is worse in 2");
    }

    @Test
    void aBetterOptimumFails() {
        assertThatThrownBy(() -> add(OURS, optimum(-40.001, 0.5, 0.1)))
                .hasMessage("TMB found a better optimum of seals: an nll of -40.001 against -40.0");
    }

    @ParameterizedTest
    @CsvSource({"0.506, 0.1", "0.5, 0.103", "0.5, NaN", "NaN, 0.1"})
    void otherEstimatesAtTheSameOptimumFail(double theta, double standardError) {
        assertThatThrownBy(() -> add(OURS, optimum(-40, theta, standardError)))
                .hasMessageStartingWith("At the same optimum of seals");
    }

    @Test
    void otherEstimatesJustShortOfTheOptimumAreCountedOnlyWhileTheyAreRare() {
        Optimum nearMiss = optimum(-39.999999, 0.5, 0.11);
        for (int i = 0; i < 200; i++) {
            add(OURS, OURS);
        }

        add(OURS, nearMiss);
        assertThat(agreement.verdict()).isEqualTo("the same in 200 fits, and the peer's is worse in 1");

        add(OURS, nearMiss);
        assertThatThrownBy(agreement::verdict).hasMessageStartingWith("At the same optimum of seals");
    }

    @Test
    void anUnidentifiableEffectMayLieAnywhere() {
        add(optimum(-40, 5, NaN), optimum(-40, 0, 900));

        assertThat(agreement.verdict()).startsWith("the same in 1 fit");
    }

    @Test
    void aPeerThatIsMostlyWorseConfirmsNothing() {
        add(OURS, optimum(-30, 0.5, 0.1));

        assertThatThrownBy(agreement::verdict).hasMessage("TMB reached ForageWatch's optimum in only 0 of 1 fits");
    }

    private void add(Optimum ours, Optimum theirs) {
        agreement.add("seals", ours, theirs, FitAgreement.Tolerance.ONE_POPULATION);
    }

    private static Optimum optimum(double nll, double theta, double standardError) {
        return new Optimum(nll, List.of(new Optimum.Effect(theta, standardError)));
    }
}
