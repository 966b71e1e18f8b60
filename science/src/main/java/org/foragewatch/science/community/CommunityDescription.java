package org.foragewatch.science.community;

import org.foragewatch.science.description.Axis;
import org.foragewatch.science.description.Code;
import org.foragewatch.science.description.Description;
import org.foragewatch.science.description.Figure;
import org.foragewatch.science.description.Listing;
import org.foragewatch.science.description.Paper;
import org.foragewatch.science.description.RowQuery;

/** What is said and shown of {@code community}. */
final class CommunityDescription {

    private static final String ILLUSTRATION = "An illustration with the paper's Baltic biology.";

    static final Description DESCRIPTION = Description.builder()
            .following(Paper.SOUDIJN_2021)
            .illustrationUnless("predator_stock")
            .method(
                    "A stage-structured model of Baltic cod, sprat and herring, and their food, is run over a grid of fishing mortalities, from abundant and from rare cod.")
            .reading(
                    "In this model, unfished adult forage fish crowd out the young ones that young cod eat. Fishing them can therefore help cod.")
            .reading(
                    "One sweep fishes a healthy cod stock ever harder; the other eases off from a collapse. Where they disagree, a collapse is not undone by going back to the old fishing rate.")
            .limit(
                    "The biology is that of Baltic cod, sprat and herring, whatever the dataset. It illustrates a mechanism, and does not forecast.")
            .limit("None of its output is checked against a published number.")
            .table("means", Rows.Means.class, "Sweeps", "direction and pair of fishing mortalities")
            .table("scenario", Rows.ScenarioMeans.class, "Scenario", "start")
            .table("thresholds", Rows.Threshold.class, "Limits on fishing", "fishing mortality of the prey")
            .table(
                    "trajectory",
                    Rows.Year.class,
                    "Scenario by year",
                    "start and year, after spawning; year 0 is the seeded start")
            .codes(
                    "outcome",
                    new Code("persists", "Persists", Code.Tone.POSITIVE),
                    new Code("bistable", "Persists, but cannot recover from a collapse", Code.Tone.NEGATIVE),
                    new Code("collapses", "Collapses", Code.Tone.UNSURE))
            .codes("start", Code.of("abundant", "Starting abundant"), Code.of("rare", "Starting rare"))
            .figure(Figure.grid(
                            "outcomes",
                            "How hard can the predator be fished?",
                            RowQuery.from("means").where("direction", "up"))
                    .x(Axis.of("predator_fishing"))
                    .y(Axis.of("forage_fishing"))
                    .cell("outcome")
                    .captioned("The model's outcome for each pair of fishing rates. " + ILLUSTRATION))
            .figure(sweep("up", "Collapse")
                    .captioned("An abundant predator, fished harder and harder (left to right). " + ILLUSTRATION))
            .figure(sweep("down", "Recovery")
                    .captioned(
                            "A collapsed predator, fished less and less (right to left). A biomass too small to see here counts as persisting if it is still rising. "
                                    + ILLUSTRATION))
            .figure(Figure.special("scenario", "One scenario, year by year", RowQuery.from("trajectory"))
                    .captioned(
                            "At the fishing rates of the scenario's table, which are this dataset's only if the settings name a predator stock. "
                                    + ILLUSTRATION))
            .listing(Listing.of(
                    "rates",
                    "The scenario",
                    RowQuery.from("scenario"),
                    "start",
                    "predator_fishing",
                    "forage_fishing",
                    "outcome"))
            .listing(
                    Listing.of(
                                    "thresholds",
                                    "The limits on fishing the predator",
                                    RowQuery.from("thresholds"),
                                    "forage_fishing",
                                    "persistence_limit",
                                    "recovery_limit",
                                    "rebuilt_limit",
                                    "bistable",
                                    "beyond_grid")
                            .captioned(
                                    "A dash means that no rate that was tried is low enough. Rare cod counts as growing while it rises, even if too scarce to see in the charts; it has rebuilt once it averages the collapse biomass."))
            .build();

    private CommunityDescription() {}

    private static Figure.Builder sweep(String direction, String title) {
        return Figure.lines(direction, title, RowQuery.from("means").where("direction", direction))
                .series("forage_fishing")
                .x(Axis.of("predator_fishing"))
                .y(Axis.of("predator_biomass").marking(0));
    }
}
