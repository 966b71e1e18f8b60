package org.foragewatch.science.community;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.foragewatch.science.settings.SettingsSchema;
import org.foragewatch.science.support.Parameters;
import org.junit.jupiter.api.Test;

/** The hand-written kernel against the library and the plain formulas. */
class KernelTest {

    private static final Fishing FISHING = new Fishing(0.5, 0.3);

    @Property(tries = 5000, seed = "1")
    void tabulatedMaturationAgreesWithTheFormulaTo13Digits(@ForAll long seed) {
        Random random = new Random(seed);
        double ratio = Math.exp(-12 * random.nextDouble());
        double growth = Math.exp(-8 * random.nextDouble());
        double mortality = growth * Math.exp(2 * random.nextGaussian());
        double x = (growth - mortality) / growth * Math.log(ratio);
        double expected = x > 700 ? 0 : (mortality - growth) / Math.expm1(x);
        // The rounding of x itself grows with x.
        assertThat(new Maturation(ratio).rate(growth, mortality))
                .isCloseTo(expected, within(expected * (1e-13 + 1e-15 * Math.abs(x))));
    }

    @Test
    void maturationIsContinuousWhereGrowthEqualsMortalityAndStopsWithoutGrowth() {
        assertThat(new Maturation(0.05).rate(0.02, 0.02)).isCloseTo(-0.02 / Math.log(0.05), within(1e-15));
        assertThat(new Maturation(0.05).rate(0, 0.02)).isZero();
    }

    @Test
    void aSeasonEqualsTheLibrarysRungeKutta() {
        CommunitySettings.Model model =
                SettingsSchema.of(CommunitySettings.Model.class).parse("{\"steps_per_day\": 2}");
        FoodWeb web = new FoodWeb(new Parameters(model.parameters()), FISHING);
        State state = Start.ABUNDANT.state();
        double[] expected = flatten(state);
        new ClassicalRungeKuttaIntegrator(0.5)
                .integrate(
                        new FirstOrderDifferentialEquations() {
                            @Override
                            public int getDimension() {
                                return expected.length;
                            }

                            @Override
                            public void computeDerivatives(double time, double[] at, double[] rates) {
                                State change = new State();
                                web.change(unflatten(at), change);
                                System.arraycopy(flatten(change), 0, rates, 0, rates.length);
                            }
                        },
                        0,
                        expected,
                        250,
                        expected);
        assertThat(new Season(model, FISHING).grow(state)).isPresent();
        assertThat(flatten(state)).containsExactly(expected, within(1e-11));
    }

    @Test
    void resourcesAtCapacityWithoutFishAreAnEquilibrium() {
        State rates = new State();
        new FoodWeb(
                        new Parameters(SettingsSchema.of(CommunitySettings.Model.class)
                                .defaults()
                                .parameters()),
                        FISHING)
                .change(State.of(98, 1, 0.75, 0, 0, 0, 0, 0, 0), rates);
        assertThat(flatten(rates)).containsExactly(new double[13], within(0.0));
    }

    @Test
    void scarceCodMustGrowAndPlentifulCodMustNotSlide() {
        assertThat(Run.persists(new double[] {1e-4, 2e-4, 3e-4, 4e-4}, 0.1)).isTrue();
        assertThat(Run.persists(new double[] {1e-4, 1e-4, 1e-4, 1e-4}, 0.1)).isFalse();
        assertThat(Run.persists(new double[] {9, 8, 7, 6, 5, 4, 3, 2}, 0.1)).isFalse();
        assertThat(Run.persists(new double[] {9, 3, 9, 3, 9, 3, 9, 3}, 0.1)).isTrue();
        assertThat(Run.persists(new double[] {9, 3, 9, 0}, 0.1)).isFalse();
    }

    private static double[] flatten(State state) {
        State.Stages forage = state.forage;
        State.Stages cod = state.cod;
        return new double[] {
            state.forageFood,
            state.juvenileCodFood,
            state.adultCodFood,
            forage.juveniles,
            forage.small,
            forage.large,
            cod.juveniles,
            cod.small,
            cod.large,
            forage.smallStore,
            forage.largeStore,
            cod.smallStore,
            cod.largeStore
        };
    }

    private static State unflatten(double[] values) {
        State state = State.of(values);
        state.forage.smallStore = values[9];
        state.forage.largeStore = values[10];
        state.cod.smallStore = values[11];
        state.cod.largeStore = values[12];
        return state;
    }
}
