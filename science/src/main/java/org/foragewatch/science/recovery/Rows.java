package org.foragewatch.science.recovery;

import static java.lang.Double.NaN;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tables of {@code recovery}. */
final class Rows {

    private Rows() {}

    /** Where a harvest leads. */
    record Settled(double hX, double hP, @JsonUnwrapped Model.Equilibrium equilibrium) {

        static Settled of(Model model, Harvest harvest) {
            return new Settled(harvest.prey(), harvest.predator(), model.equilibrium(harvest));
        }
    }

    record State(String state, @JsonUnwrapped Settled settled) {

        static State of(String state, Model model, Harvest harvest) {
            return new State(state, Settled.of(model, harvest));
        }
    }

    record Stability(double rX, double y, @JsonUnwrapped Settled settled) {

        static Stability of(Model model, Harvest harvest) {
            return new Stability(model.rx(), model.y(), Settled.of(model, harvest));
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
