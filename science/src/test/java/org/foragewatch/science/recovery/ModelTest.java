package org.foragewatch.science.recovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.support.Progress;

class ModelTest {

    private static final RecoverySettings.Rules RULES = new RecoverySettings.Rules(0.1, null, 300);
    private static final Progress UNWATCHED = new Progress(Execution.DIRECT, 1);

    @Property(tries = 1000, seed = "1")
    void equilibriaHaveZeroDerivatives(@ForAll long seed) {
        Random random = new Random(seed);
        Model model = model(random, 1);
        Harvest harvest = harvest(random);
        Model.Equilibrium at = model.equilibrium(harvest);
        assertThat(rates(model, harvest, at.prey(), at.predator())).containsExactly(new double[2], within(1e-8));
    }

    @Property(tries = 300, seed = "1")
    void stabilityIsThatOfTheNumericalJacobian(@ForAll long seed) {
        Random random = new Random(seed);
        Model model = model(random, 0.3);
        Harvest harvest = harvest(random);
        Model.Equilibrium at = model.equilibrium(harvest);
        Assume.that(at.coexists());
        // Each rate is quadratic in each species, so central differences are exact.
        RealMatrix jacobian = MatrixUtils.createRealMatrix(new double[][] {
                    rates(model, harvest, at.prey() + 0.5, at.predator()),
                    rates(model, harvest, at.prey(), at.predator() + 0.5)
                })
                .subtract(MatrixUtils.createRealMatrix(new double[][] {
                    rates(model, harvest, at.prey() - 0.5, at.predator()),
                    rates(model, harvest, at.prey(), at.predator() - 0.5)
                }));
        assertThat(-1 / at.characteristicTime()).isCloseTo(leading(jacobian), within(1e-7));
        assertThat(at.reactivity()).isCloseTo(leading(jacobian.add(jacobian.transpose())) / 2, within(1e-7));
    }

    @Property(tries = 60, seed = "1")
    void eventsAgreeWithAWalkInSmallStepsToTheHorizon(@ForAll long seed) {
        Random random = new Random(seed);
        Model model = model(random, 0.3);
        Harvest harvest = harvest(random);
        Rows.Outcome outcome =
                Rebuilding.compare(model, harvest, RULES, UNWATCHED).get(random.nextInt(3));
        Assume.that(outcome.status() == Status.OK);
        Model.Equilibrium goal = model.equilibrium(Harvest.NONE);
        Integration course = new Integration(model, model.equilibrium(harvest), UNWATCHED);
        double lastOutside = outcome.switchTime();
        double peak = goal.prey() + goal.predator();
        for (double time = 0; time < RULES.horizonYears(); time += time < outcome.returnTime() + 10 ? 0.02 : 1) {
            course.advance(outcome.strategy().remaining(harvest), Math.min(time, outcome.switchTime()), List.of());
            course.advance(Harvest.NONE, time, List.of());
            lastOutside = course.now().distanceFrom(goal) > RULES.band() ? Math.max(lastOutside, time) : lastOutside;
            peak = Math.max(peak, course.now().total());
        }
        assertThat(outcome.returnTime()).isBetween(lastOutside, lastOutside + 0.02);
        assertThat(outcome.volatility()).isCloseTo(peak / (goal.prey() + goal.predator()) - 1, within(1e-4));
    }

    private static double leading(RealMatrix matrix) {
        return StatUtils.max(new EigenDecomposition(matrix).getRealEigenvalues());
    }

    private static double[] rates(Model model, Harvest harvest, double prey, double predator) {
        return new double[] {
            prey * model.preyGrowth(prey, predator, harvest), predator * model.predatorGrowth(prey, predator, harvest)
        };
    }

    private static Model model(Random random, double spread) {
        DoubleUnaryOperator near = value -> value * Math.exp(spread * random.nextGaussian());
        double[] p = DoubleStream.of(1.3, 100, 25, 0.03, 0.03, 500, 0.05, 0.25)
                .map(near)
                .toArray();
        return new Model(p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7]);
    }

    private static Harvest harvest(Random random) {
        return new Harvest(0.6 * random.nextDouble(), 0.4 * random.nextDouble());
    }
}
