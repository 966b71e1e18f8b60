package org.foragewatch.science.recovery;

import java.util.List;
import java.util.stream.Stream;
import org.foragewatch.science.description.Axis;
import org.foragewatch.science.description.Code;
import org.foragewatch.science.description.Description;
import org.foragewatch.science.description.Figure;
import org.foragewatch.science.description.Listing;
import org.foragewatch.science.description.Paper;
import org.foragewatch.science.description.RowQuery;

/** What is said and shown of {@code recovery}. */
final class RecoveryDescription {

    private static final List<Code> STRATEGIES = List.of(
            Code.of("synchronous", "Close both together"),
            Code.of("predator_first", "Predator's fishery first"),
            Code.of("prey_first", "Prey's fishery first"));

    static final Description DESCRIPTION = Description.builder()
            .following(Paper.SAMHOURI_2017)
            .illustrationUnless("predator_stock")
            .method(
                    "A model of a fished predator and its fished prey starts at its depleted equilibrium. Both fisheries close together, or one after the other. The return time runs until both species stay near their unfished levels, and the overshoot is how far their sum passes its unfished level.")
            .reading(
                    "A predator and its prey start out depleted. Their fisheries close together, or one after the other.")
            .reading(
                    "They have returned once both stay near their unfished sizes. The overshoot is how far their sum rises above that on the way.")
            .limit("This is a two-species model: a scenario, not a forecast.")
            .limit("The wait between two closures is our choice, and much of the gap between strategies depends on it.")
            .table("equilibria", Rows.State.class, "Equilibria", "stage of closure")
            .table("strategies", Rows.Outcome.class, "Strategies", "strategy")
            .table(
                    "trajectories",
                    Rows.Moment.class,
                    "Paths",
                    "of 201 times, for each strategy that recovers and for the fishing down")
            .table(
                    "stability",
                    Rows.Stability.class,
                    "Stability",
                    "prey growth rate (times 1 and 5), other food (times 1 and 2) and pair of harvest rates (by 0.2, to 0.8 for the prey and 0.6 for the predator)")
            .table("sensitivity", Rows.Cell.class, "Other species", "depletion, prey growth rate and attack rate")
            .codes(
                    "status",
                    Code.ANALYSED,
                    Code.of("no_coexistence", "No coexistence"),
                    Code.of("not_recovered", "Not recovered"))
            .codes(
                    "state",
                    Code.of("exploited", "Both fished"),
                    Code.of("predator_first", "Predator's fishery closed"),
                    Code.of("prey_first", "Prey's fishery closed"),
                    Code.of("unexploited", "Both closed"))
            .codes("strategy", STRATEGIES)
            .codes("fastest", STRATEGIES)
            .codes(
                    "trajectories.strategy",
                    Stream.concat(STRATEGIES.stream(), Stream.of(Code.of("decline", "Fishing begins")))
                            .toList())
            .figure(paths("predator"))
            .figure(paths("prey"))
            .figure(Figure.grid(
                            "sensitivity",
                            "Which is fastest for other species?",
                            RowQuery.from("sensitivity").choose("depletion", "0.3"))
                    .x(Axis.of("r_x"))
                    .y(Axis.of("attack"))
                    .cell("fastest")
                    .captioned("In a blank cell the two do not coexist, or do not recover."))
            .listing(Listing.of(
                    "strategies",
                    "The three strategies",
                    RowQuery.from("strategies"),
                    "strategy",
                    "status",
                    "switch_time",
                    "return_time",
                    "volatility",
                    "total_yield"))
            .listing(Listing.of(
                    "equilibria",
                    "Where each stage of closure settles",
                    RowQuery.from("equilibria"),
                    "state",
                    "h_x",
                    "h_p",
                    "status",
                    "prey",
                    "predator",
                    "characteristic_time",
                    "reactivity"))
            .listing(Listing.of(
                    "stability",
                    "Stability under other rates",
                    RowQuery.from("stability"),
                    "r_x",
                    "y",
                    "h_x",
                    "h_p",
                    "status",
                    "prey",
                    "predator",
                    "characteristic_time",
                    "reactivity"))
            .build();

    private RecoveryDescription() {}

    private static Figure paths(String species) {
        return Figure.lines(
                        species + "-paths",
                        "The %s's way back".formatted(species),
                        RowQuery.from("trajectories").unless("strategy", "decline"))
                .series("strategy")
                .x(Axis.of("time"))
                .y(Axis.of(species).marking(0))
                .captioned("By which fishery closes first. A scenario with the paper's biology, not a forecast.");
    }
}
