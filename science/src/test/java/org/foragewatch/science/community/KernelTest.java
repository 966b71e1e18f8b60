package org.foragewatch.science.community;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.settings.SettingsSchema;
import org.foragewatch.science.support.Parameters;
import org.foragewatch.science.support.Progress;
import org.junit.jupiter.api.Test;

/** The hand-written kernel against the library and the plain formulas. */
class KernelTest {

    private static final Fishing FISHING = new Fishing(0.5, 0.3);
    private static final CommunitySettings.Model MODEL = SettingsSchema.of(CommunitySettings.Model.class)
            .parse("{\"years\": 10, \"average_years\": 5, \"seed_biomass\": 0}");

    @Property(tries = 5000, seed = "1")
    void tabulatedMaturationAgreesWithTheFormulaTo13Digits(@ForAll long seed) {
        Random random = new Random(seed);
        double ratio = Math.exp(-12 * random.nextDouble());
        double growth = Math.exp(-8 * random.nextDouble());
        double mortality = growth * Math.exp(2 * random.nextGaussian());
        double x = (growth - mortality) / growth * Math.log(ratio);
        double expected = x > 700 ? 0 : (mortality - growth) / Math.expm1(x);
        // The rounding of x itself grows with x.
        assertThat(maturation(ratio, growth, mortality))
                .isCloseTo(expected, within(expected * (1e-13 + 1e-15 * Math.abs(x))));
    }

    @Test
    void maturationIsContinuousWhereGrowthEqualsMortalityAndStopsWithoutGrowth() {
        assertThat(maturation(0.05, 0.02, 0.02)).isCloseTo(-0.02 / Math.log(0.05), within(1e-15));
        assertThat(maturation(0.05, 0, 0.02)).isZero();
    }

    private static double maturation(double sizeRatio, double growth, double mortality) {
        Maturation maturation = new Maturation(sizeRatio);
        maturation.prepare(growth, mortality);
        return maturation.rate();
    }

    @Property(tries = 25, seed = "1")
    void anyBiologyFollowsTheLibrarysRungeKuttaOnThePlainEquations(@ForAll long seed) {
        Random random = new Random(seed);
        Map<String, Double> biology = new TreeMap<>(MODEL.parameters());
        biology.replaceAll((name, value) -> (value == 0 ? 0.1 : value) * random.nextDouble(0.7, 1.2));
        biology.put("season_days", 100.0 + random.nextInt(200));
        CommunitySettings.Model model = new CommunitySettings.Model(4, 4, 2 + random.nextInt(2), 0, 0.1, biology);
        Fishing fishing = new Fishing(random.nextDouble(2), random.nextDouble());
        PlainEquations equations = new PlainEquations(new Parameters(biology), fishing);

        double[] expected = PlainEquations.variables(Start.ABUNDANT.state());
        for (int year = 0; year < model.years(); year++) {
            new ClassicalRungeKuttaIntegrator(1.0 / model.stepsPerDay())
                    .integrate(equations, 0, expected, equations.seasonDays(), expected);
            PlainEquations.spawn(expected);
        }
        Simulation run = new Simulation(Start.ABUNDANT.state(), fishing, model);
        runTogether(run, new Simulation(Start.RARE.state(), FISHING, model));

        double[] actual = PlainEquations.variables(run.state());
        for (int i = 0; i < expected.length; i++) {
            assertThat(actual[i]).isCloseTo(expected[i], within(1e-10 * expected[i]));
        }
    }

    @Test
    void aRunIsTheSameInEitherPlaceAndBesideAnyOther() {
        Simulation first = new Simulation(Start.ABUNDANT.state(), FISHING, MODEL);
        Simulation second = new Simulation(Start.ABUNDANT.state(), FISHING, MODEL);
        runTogether(first, new Simulation(Start.RARE.state(), new Fishing(2, 0), MODEL));
        runTogether(new Simulation(Start.ABUNDANT.state(), new Fishing(0.2, 0.5), MODEL), second);

        assertThat(second.trajectory()).hasSize(MODEL.years() + 1).isEqualTo(first.trajectory());
        assertThat(second.summary()).isEqualTo(first.summary());
    }

    @Test
    void resourcesAtCapacityWithoutFishAreAnEquilibrium() {
        State.Stages none = new State.Stages(0, 0, 0, 0, 0);
        State empty = new State(98, 1, 0.75, none, none);
        Simulation run = new Simulation(empty, FISHING, MODEL);
        runTogether(run, new Simulation(empty, FISHING, MODEL));

        assertThat(run.trajectory()).containsOnly(empty);
    }

    private static void runTogether(Simulation first, Simulation second) {
        Simulation.runTogether(first, second, new Progress(Execution.DIRECT, 1));
    }

    @Test
    void scarceCodMustGrowAndPlentifulCodMustNotSlide() {
        assertThat(Run.persists(new double[] {1e-4, 2e-4, 3e-4, 4e-4}, 0.1)).isTrue();
        assertThat(Run.persists(new double[] {1e-4, 1e-4, 1e-4, 1e-4}, 0.1)).isFalse();
        assertThat(Run.persists(new double[] {9, 8, 7, 6, 5, 4, 3, 2}, 0.1)).isFalse();
        assertThat(Run.persists(new double[] {9, 3, 9, 3, 9, 3, 9, 3}, 0.1)).isTrue();
        assertThat(Run.persists(new double[] {9, 3, 9, 0}, 0.1)).isFalse();
    }
}
