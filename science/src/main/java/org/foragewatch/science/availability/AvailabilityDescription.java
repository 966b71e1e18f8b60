package org.foragewatch.science.availability;

import org.foragewatch.science.description.Axis;
import org.foragewatch.science.description.Code;
import org.foragewatch.science.description.Description;
import org.foragewatch.science.description.Figure;
import org.foragewatch.science.description.Listing;
import org.foragewatch.science.description.Paper;
import org.foragewatch.science.description.RowQuery;

/** What is said and shown of {@code prey-availability}. */
final class AvailabilityDescription {

    static final Description DESCRIPTION = Description.builder()
            .following(Paper.HILBORN_2017)
            .method(
                    "An age-structured model of each prey stock replays its observed recruitment with and without fishing. Size classes are the quartiles of length in the unfished stock. Biomass is given against the unfished median.")
            .reading(
                    "At 100%, there is as much prey as in a typical year with no fishing. A multiple of 0 shows how much it swings by nature.")
            .reading(
                    "Fishing takes the larger fish. A predator that eats fish smaller than the fishery catches loses little, unless fewer spawners also mean fewer young.")
            .limit("This is a simulation that illustrates; it is not management advice.")
            .limit("It knows nothing of where the prey is, only how much there is.")
            .table("stocks", Rows.Summary.class, "Stocks", "stock")
            .table(
                    "depletion",
                    Rows.Depletion.class,
                    "Prey left by size",
                    "analysed stock, scenario, level of fishing and size class")
            .table(
                    "predators",
                    Rows.Predator.class,
                    "Prey left by predator",
                    "analysed stock, scenario, level of fishing and predator")
            .table("selectivity", Rows.Selectivity.class, "Selectivity", "analysed stock and age")
            .codes("status", Code.ANALYSED, Code.TOO_FEW_YEARS, Code.of("gaps", "Has gaps"), Code.CONSTANT)
            .codes(
                    "scenario",
                    Code.of("independent", "Independent of spawners"),
                    Code.of("beverton_holt", "Follows spawners"))
            .codes(
                    "size_class",
                    Code.of("small", "Small"),
                    Code.of("small_medium", "Small to medium"),
                    Code.of("medium_large", "Medium to large"),
                    Code.of("large", "Large"),
                    Code.of("all", "All sizes"))
            .codes(
                    "f_source",
                    Code.of("msy", "Maximum sustainable yield"),
                    Code.of("natural_mortality", "Natural mortality"))
            .figure(
                    Figure.intervals(
                                    "depletion",
                                    "Prey left after fishing, by size",
                                    RowQuery.from("depletion")
                                            .choose("stock")
                                            .choose("f_multiplier", "1")
                                            .ascending("size_class"))
                            .label("size_class")
                            .series("scenario")
                            .x(Axis.of("ratio").marking(1).within(0, 3))
                            .between("ratio_p05", "ratio_p95")
                            .captioned(
                                    "The typical year, and the span of nine years in ten, if recruitment follows the spawners and if it does not."))
            .figure(
                    Figure.special(
                                    "sizes",
                                    "Do predators and the fishery take the same fish?",
                                    RowQuery.from("predators")
                                            .choose("stock")
                                            .choose("scenario")
                                            .choose("f_multiplier", "1"))
                            .captioned(
                                    "The lengths that each predator eats, with the share of them that fishing leaves, above the fishery's selectivity."))
            .listing(Listing.of(
                    "predators",
                    "Prey left in the sizes that each predator eats, least first",
                    RowQuery.from("predators")
                            .choose("scenario", "independent")
                            .choose("f_multiplier", "1")
                            .ascending("ratio"),
                    "stock",
                    "predator_name",
                    "min_length_cm",
                    "max_length_cm",
                    "ratio"))
            .listing(Listing.of(
                    "stocks",
                    "What each simulation assumes",
                    RowQuery.from("stocks"),
                    "stock",
                    "status",
                    "n",
                    "curve",
                    "f_ref",
                    "f_source"))
            .build();

    private AvailabilityDescription() {}
}
