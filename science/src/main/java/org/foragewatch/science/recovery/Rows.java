package org.foragewatch.science.recovery;

import static java.lang.Double.NaN;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tables of {@code recovery}. */
final class Rows {

    private Rows() {}

    record State(
            String state,
            double hX,
            double hP,
            Status status,
            double prey,
            double predator,
            double characteristicTime,
            double reactivity) {

        static State of(String state, Model model, Harvest harvest) {
            Model.Equilibrium at = model.equilibrium(harvest);
            return new State(
                    state,
                    harvest.prey(),
                    harvest.predator(),
                    at.status(),
                    at.prey(),
                    at.predator(),
                    at.characteristicTime(),
                    at.reactivity());
        }
    }

    record Stability(
            double rX,
            double y,
            double hX,
            double hP,
            Status status,
            double prey,
            double predator,
            double characteristicTime,
            double reactivity) {

        static Stability of(Model model, Harvest harvest) {
            Model.Equilibrium at = model.equilibrium(harvest);
            return new Stability(
                    model.rx(),
                    model.y(),
                    harvest.prey(),
                    harvest.predator(),
                    at.status(),
                    at.prey(),
                    at.predator(),
                    at.characteristicTime(),
                    at.reactivity());
        }
    }

    record Outcome(
            Strategy strategy,
            Status status,
            double switchTime,
            double returnTime,
            double volatility,
            double preyYield,
            double predatorYield,
            double totalYield,
            double preyYieldRate,
            double predatorYieldRate) {

        static Outcome blank(Strategy strategy, Status status) {
            return new Outcome(strategy, status, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN);
        }

        /** Those that recover, fastest first. Times that agree to six decimals keep their order. */
        static List<Outcome> ranked(List<Outcome> outcomes) {
            return outcomes.stream()
                    .filter(outcome -> outcome.status == Status.OK)
                    .sorted(Comparator.comparingDouble(outcome -> Math.rint(outcome.returnTime * 1e6)))
                    .toList();
        }
    }

    record Moment(String strategy, double time, double prey, double predator) {}

    record Cell(
            double depletion,
            double rX,
            double attack,
            Status status,
            double hX,
            double hP,
            double synchronousTime,
            double predatorFirstTime,
            double preyFirstTime,
            double synchronousVolatility,
            double predatorFirstVolatility,
            double preyFirstVolatility,
            @Nullable Strategy fastest,
            double timeSaved) {}
}
