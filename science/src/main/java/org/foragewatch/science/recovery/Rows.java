package org.foragewatch.science.recovery;

import static java.lang.Double.NaN;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.Comparator;
import java.util.List;
import org.foragewatch.science.description.Column;
import org.foragewatch.science.description.Column.As;
import org.jspecify.annotations.Nullable;

/** The tables of {@code recovery}. */
final class Rows {

    private Rows() {}

    /** Where a harvest leads. */
    record Settled(
            @Column(title = "Harvest of prey", unit = "per year", about = "The prey's harvest rate, h_x.")
            double hX,

            @Column(title = "Harvest of predator", unit = "per year", about = "The predator's harvest rate, h_p.")
            double hP,

            @JsonUnwrapped Model.Equilibrium equilibrium) {

        static Settled of(Model model, Harvest harvest) {
            return new Settled(harvest.prey(), harvest.predator(), model.equilibrium(harvest));
        }
    }

    record State(
            @Column(
                    title = "State",
                    about =
                            "Both fisheries open (exploited), only the predator's closed (predator_first), only the prey's closed (prey_first), or both closed.")
            String state,

            @JsonUnwrapped Settled settled) {

        static State of(String state, Model model, Harvest harvest) {
            return new State(state, Settled.of(model, harvest));
        }
    }

    record Stability(
            @Column(
                    title = "Prey growth rate",
                    unit = "per year",
                    about =
                            "The scenario's r_x, or five times that; each is tried with h_x from 0 to 0.8 and h_p from 0 to 0.6, by 0.2.")
            double rX,

            @Column(
                    title = "Other prey",
                    unit = "model units",
                    about = "The scenario's constant supply of other prey, or twice that.")
            double y,

            @JsonUnwrapped Settled settled) {

        static Stability of(Model model, Harvest harvest) {
            return new Stability(model.rx(), model.y(), Settled.of(model, harvest));
        }
    }

    record Outcome(
            @Column(title = "Strategy", about = "Whether both fisheries close together, or which closes first.")
            Strategy strategy,

            @Column(
                    title = "Status",
                    about =
                            "Ok, no_coexistence if the exploited or unexploited equilibrium lacks a species, or not_recovered within horizon_years.")
            Status status,

            @Column(
                    title = "Second closure",
                    unit = "years",
                    about = "The time from the first closure to the second; blank unless the status is ok.")
            double switchTime,

            @Column(
                    title = "Return time",
                    unit = "years",
                    about =
                            "The earliest time, not before the second closure, from which both species stay within band of their unfished sizes; blank unless the status is ok.")
            double returnTime,

            @Column(
                    title = "Overshoot",
                    about =
                            "By what fraction the peak of prey plus predator exceeds their unfished total, 0 if under 1e-6; blank unless the status is ok.",
                    as = As.PERCENT)
            double volatility,

            @Column(
                    title = "Catch of prey",
                    unit = "model units",
                    about = "The prey harvested after the first closure; blank unless the status is ok.")
            double preyYield,

            @Column(
                    title = "Catch of predator",
                    unit = "model units",
                    about = "The predator harvested after the first closure; blank unless the status is ok.")
            double predatorYield,

            @Column(
                    title = "Catch meanwhile",
                    unit = "model units",
                    about = "The sum of the two yields; blank unless the status is ok.")
            double totalYield,

            @Column(
                    title = "Yearly catch of prey",
                    unit = "model units a year",
                    about =
                            "The prey's yield a year while its fishery is open, or at the exploited equilibrium if it closes at once; blank unless the status is ok.")
            double preyYieldRate,

            @Column(
                    title = "Yearly catch of predator",
                    unit = "model units a year",
                    about =
                            "The predator's yield a year while its fishery is open, or at the exploited equilibrium if it closes at once; blank unless the status is ok.")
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

    record Moment(
            @Column(
                    title = "Strategy",
                    about = "A strategy that recovers, or decline, which starts unfished and opens both fisheries.")
            String strategy,

            @Column(
                    title = "Time",
                    unit = "years",
                    about = "One of 201 even steps from the first closure to plot_years.")
            double time,

            @Column(title = "Prey", unit = "model units", about = "The prey's biomass at that time.")
            double prey,

            @Column(title = "Predator", unit = "model units", about = "The predator's biomass at that time.")
            double predator) {}

    record Cell(
            @Column(
                    title = "Starting size",
                    about = "The share of their unfished sizes at which the harvests hold both species.",
                    as = As.PERCENT)
            double depletion,

            @Column(title = "Prey growth rate", unit = "per year", about = "The r_x of this case.")
            double rX,

            @Column(
                    title = "Attack rate",
                    about = "The predator's attack rate on both its prey and other prey, a_x and a_y.")
            double attack,

            @Column(
                    title = "Status",
                    about =
                            "Ok, or no_coexistence if the unfished species cannot coexist or the predator cannot grow on the depleted prey.")
            Status status,

            @Column(
                    title = "Harvest of prey",
                    unit = "per year",
                    about = "The h_x that holds the prey at that share; blank without coexistence.")
            double hX,

            @Column(
                    title = "Harvest of predator",
                    unit = "per year",
                    about = "The h_p that holds the predator at that share; blank without coexistence.")
            double hP,

            @Column(
                    title = "Return time, together",
                    unit = "years",
                    about = "The return time if both fisheries close together; blank without coexistence or recovery.")
            double synchronousTime,

            @Column(
                    title = "Return time, predator first",
                    unit = "years",
                    about =
                            "The return time if the predator's fishery closes first; blank without coexistence or recovery.")
            double predatorFirstTime,

            @Column(
                    title = "Return time, prey first",
                    unit = "years",
                    about =
                            "The return time if the prey's fishery closes first; blank without coexistence or recovery.")
            double preyFirstTime,

            @Column(
                    title = "Overshoot, together",
                    about = "The volatility if both fisheries close together; blank without coexistence or recovery.",
                    as = As.PERCENT)
            double synchronousVolatility,

            @Column(
                    title = "Overshoot, predator first",
                    about =
                            "The volatility if the predator's fishery closes first; blank without coexistence or recovery.",
                    as = As.PERCENT)
            double predatorFirstVolatility,

            @Column(
                    title = "Overshoot, prey first",
                    about = "The volatility if the prey's fishery closes first; blank without coexistence or recovery.",
                    as = As.PERCENT)
            double preyFirstVolatility,

            @Column(
                    title = "Fastest strategy",
                    about = "The strategy with the shortest return time; blank if none recovers.")
            @Nullable
            Strategy fastest,

            @Column(
                    title = "Time saved",
                    about =
                            "One minus the shortest return time over the next shortest; blank unless two strategies recover.",
                    as = As.PERCENT)
            double timeSaved) {}
}
