package org.foragewatch.science.benefit;

import org.foragewatch.science.description.Axis;
import org.foragewatch.science.description.Code;
import org.foragewatch.science.description.Description;
import org.foragewatch.science.description.Figure;
import org.foragewatch.science.description.Listing;
import org.foragewatch.science.description.Paper;
import org.foragewatch.science.description.RowQuery;
import org.foragewatch.science.support.FalseVerdicts;

/** What is said and shown of {@code benefit}. */
final class BenefitDescription {

    static final Description DESCRIPTION = Description.builder()
            .following(Paper.FREE_2021)
            .method(
                    "Each predator is projected with its fitted model at its recent exploitation rate, once with recent prey and once with more. The gain compares the two final sizes, and its interval comes from draws of the fitted parameters. This projection is ForageWatch's addition to the paper's model.")
            .reading(
                    "A gain compares two futures under recent fishing of the predator: one with more prey, and one with prey as it has lately been. A change under 0.1% counts as neither a gain nor a loss.")
            .reading(
                    "Below a third of their prey's greatest abundance, seabirds tend to breed less well (Cury et al. 2011).")
            .limit("These are model projections from correlations.")
            .limit(FalseVerdicts.BENEFIT.note())
            .limit(
                    "Prey changes the growth rate and not the capacity, so an unfished predator at its capacity gains nothing by construction.")
            .table("gains", Gain.class, "Gains", "predator and change of prey")
            .table("prey", PreyState.Row.class, "State of the prey", "linked prey")
            .table(
                    "prey_status",
                    PreyState.Status.class,
                    "Prey against its reference level",
                    "year of each prey that has a reference level")
            .codes(
                    "capped",
                    Code.of("false", "Prey within the range seen"),
                    Code.of("true", "Prey held at the edge of the range seen"))
            .codes(
                    "exploitation_source",
                    Code.of("catch", "Catch over size"),
                    Code.of("exploitation_rate", "Reported exploitation rate"),
                    Code.of("fishing_mortality", "Fishing mortality"))
            .figure(
                    Figure.intervals(
                                    "gains",
                                    "Projected gain from a change in prey",
                                    RowQuery.from("gains")
                                            .choose("prey_change", "0.25")
                                            .descending("gain"))
                            .label("stock")
                            .series("capped")
                            .x(Axis.of("gain").marking(0).within(-1, 1))
                            .between("gain_low", "gain_high")
                            .captioned(
                                    "Model projections from correlations, with 90% intervals. Prey changes the growth rate and not the capacity, so an unfished predator at its capacity gains nothing."))
            .figure(Figure.bars(
                            "prey",
                            "How much prey is left",
                            RowQuery.from("prey").ascending("share_of_max"))
                    .label("stock")
                    .x(Axis.of("share_of_max").marking(1.0 / 3))
                    .captioned("Each prey stock in its last assessed year. The line marks a third of the peak."))
            .figure(
                    Figure.lines(
                                    "status",
                                    "Prey against its reference level",
                                    RowQuery.from("prey_status").choose("stock"))
                            .x(Axis.of("year"))
                            .y(Axis.of("b_over_bmsy").marking(0.5))
                            .captioned(
                                    "The reference level is the biomass that gives the maximum sustainable yield. Below the line, at half of it, the stock counts as overfished."))
            .listing(
                    Listing.of(
                                    "prey-state",
                                    "The state of the prey, lowest first",
                                    RowQuery.from("prey").ascending("share_of_max"),
                                    "stock",
                                    "last_year",
                                    "share_of_max",
                                    "below_one_third",
                                    "recent_exploitation_rate",
                                    "catch_over_spawners",
                                    "predators")
                            .captioned(
                                    "Catch over spawning biomass is no exploitation rate: a catch of young fish can outweigh the spawners."))
            .build();

    private BenefitDescription() {}
}
