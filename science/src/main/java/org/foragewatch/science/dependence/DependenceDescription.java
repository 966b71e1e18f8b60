package org.foragewatch.science.dependence;

import org.foragewatch.science.description.Axis;
import org.foragewatch.science.description.Code;
import org.foragewatch.science.description.Description;
import org.foragewatch.science.description.Figure;
import org.foragewatch.science.description.Listing;
import org.foragewatch.science.description.RowQuery;

/** What is said and shown of {@code dependence}. */
final class DependenceDescription {

    static final Description DESCRIPTION = Description.builder()
            .method(
                    "A predator's yearly surplus production is regressed on its own size and on its prey. The fit is averaged over 57 models of error that runs on from year to year and grows with size, weighted by how well each describes the predator without prey. The links and the curve follow Free et al. (2021); the test is not theirs.")
            .reading(
                    "An effect of 2 points means that a year with one standard deviation more prey has 2 percentage points more growth. With the covariate sst, read temperature for prey.")
            .reading(
                    "“Grew faster” (positive) and “Grew slower” (negative) mean that the 95% interval excludes zero. Small means that it lies within smallest_change of zero. Most real predators are inconclusive: their interval shows how large an effect the data still allow. A headline's typical range runs between the medians of those intervals' ends.")
            .reading(
                    "A sum of prey can hide opposite effects, so each prey is also tested alone. A hindcast asks whether knowing the prey would have improved each year's forecast.")
            .limit(
                    "All are correlations. About 1 verdict in 20 is chance, and up to 1 in 12 in the most cautious trial. Each prey alone is one more chance. Very small p-values are too small, so there are no q-values.")
            .limit(
                    "Inconclusive is not \"no effect\": a true effect of 5 points is found in about half of fish, and in 1 in 7 seabirds and mammals.")
            .limit(
                    "The forms are compared, not chosen from. With unrelated prey, 45 populations give a mean squared t value of 0.9 to 1.8 (0.6 to 1.3 for the growth rate), and about 30% of hindcasts improve.")
            .limit("Assessments revise past sizes with later data, so a hindcast flatters a real forecast.")
            .limit("A group's mean leans on its most precise members.")
            .table("verdicts", Rows.OfPredator.class, "Verdicts", "predator population")
            .table("prey", Rows.OfPrey.class, "Each prey alone", "fitted predator and linked prey")
            .table("forms", Rows.OfForm.class, "Forms and forecasts", "fitted predator and form")
            .table("comparison", Rows.Comparison.class, "The forms compared", "form")
            .table("groups", Rows.OfGroup.class, "Groups", "group with five fitted populations")
            .codes("verdict", Code.GROWTH_VERDICTS)
            .codes(
                    "form",
                    Code.of("additive", "Growth per head"),
                    Code.of("capacity", "Carrying capacity"),
                    Code.of("rate", "Growth rate"))
            .codes("group", Code.of("fish", "Fish"), Code.of("seabird", "Seabirds"), Code.of("mammal", "Mammals"))
            .figure(
                    effects("verdicts", "Effect on each predator's growth")
                            .label("stock")
                            .captioned(
                                    "The change in yearly growth that goes with one standard deviation more prey (or warmth, if the settings say so), with its 95% interval. These are correlations. An effect in the shaded range counts as small."))
            .figure(
                    effects("groups", "Mean effect by group")
                            .label("group")
                            .captioned(
                                    "Each group's mean and its 95% interval, in which precise populations count for more. A group needs five fitted populations."))
            .figure(
                    effects("prey", "Each prey alone")
                            .label("stock", "prey")
                            .captioned(
                                    "Each row names a predator, then one of its prey, with a 95% interval. Chance alone gives 1 row in 20 a direction."))
            .figure(
                    Figure.intervals(
                                    "skill",
                                    "Does knowing the prey improve forecasts?",
                                    RowQuery.from("forms")
                                            .choose("form", "additive")
                                            .descending("skill"))
                            .label("stock")
                            .x(Axis.of("skill").marking(0))
                            .captioned(
                                    "Right of the line, forecasts of production a year ahead were better with the prey (or temperature) than without. Unrelated prey puts about 30% of predators there."))
            .listing(Listing.of(
                    "verdicts",
                    "Every predator",
                    RowQuery.from("verdicts"),
                    "stock",
                    "verdict",
                    "effect",
                    "effect_low",
                    "effect_high",
                    "p_value",
                    "years"))
            .listing(Listing.of(
                            "comparison",
                            "How might prey act?",
                            RowQuery.from("comparison"),
                            "form",
                            "populations",
                            "positive",
                            "negative",
                            "mean_t_squared",
                            "hindcasts",
                            "improved",
                            "median_skill")
                    .captioned("The forms are compared, not chosen from: the verdict always uses growth per head."))
            .build();

    private DependenceDescription() {}

    private static Figure.Builder effects(String table, String title) {
        return Figure.intervals(table, title, RowQuery.from(table).descending("effect"))
                .series("verdict")
                .x(Axis.of("effect").marking(0))
                .between("effect_low", "effect_high")
                .smallWithin("smallest_change");
    }
}
