package org.foragewatch.science.decline;

import java.util.List;
import org.foragewatch.science.description.Axis;
import org.foragewatch.science.description.Code;
import org.foragewatch.science.description.Description;
import org.foragewatch.science.description.Figure;
import org.foragewatch.science.description.Listing;
import org.foragewatch.science.description.Paper;
import org.foragewatch.science.description.RowQuery;

/** What is said and shown of {@code decline}. */
final class DeclineDescription {

    private static final List<Code> MODELS = List.of(
            Code.of("simple", "Predator fishing only"),
            Code.of("additive", "Both, separately"),
            Code.of("interaction", "Both, interacting"));

    static final Description DESCRIPTION = Description.builder()
            .following(Paper.SOUDIJN_2021)
            .method(
                    "Each predator's worst run of years is found. The log of its last size over its first is regressed on the mean exploitation of the predator in those years, on that of its prey, and on their product. A larger model is best only if its AIC is more than 2 below that of every smaller one.")
            .reading(
                    "Each predator's worst decline is found, and compared with how hard it and its prey were fished in those years.")
            .reading(
                    "The interaction asks whether the effect of fishing a predator depends on how hard its prey is fished.")
            .limit("This is an association among few stocks, not proof of cause.")
            .limit(
                    "Where a stock has only a fishing mortality F, its exploitation is taken as 1 - exp(-F), which ignores natural mortality.")
            .limit("The best model can change with the length of window that is allowed.")
            .table("windows", Rows.Window.class, "Worst declines", "predator")
            .table("series", Rows.Year.class, "Sizes and fishing", "predator and year")
            .table("models", Rows.Model.class, "Models", "model")
            .table(
                    "sensitivity",
                    Rows.Sensitivity.class,
                    "Other windows",
                    "method, shortest window (5 to 14 years) and longer longest one (8 to 19)")
            .codes("model", MODELS)
            .codes("best_model", MODELS)
            .figure(declines("interaction", "Worst declines against fishing of the predator", "predator_rate")
                    .withOverlay()
                    .captioned("Each mark is a predator; higher means a milder decline."))
            .figure(declines("prey-fishing", "The same declines against fishing of the prey", "forage_rate")
                    .captioned("The models weigh both kinds of fishing at once, which the marks of neither chart do."))
            .figure(Figure.special(
                            "decline",
                            "One predator's worst decline",
                            RowQuery.from("series").choose("stock"))
                    .captioned(
                            "Its size as a share of its peak, with the share of it and of its prey caught each year."))
            .figure(Figure.grid(
                            "sensitivity",
                            "Does the answer depend on the window?",
                            RowQuery.from("sensitivity").choose("method", "ratio"))
                    .x(Axis.of("longest"))
                    .y(Axis.of("shortest"))
                    .cell("best_model")
                    .captioned("The best model for each range of window lengths."))
            .listing(Listing.of(
                    "models",
                    "Which fishing explains the declines?",
                    RowQuery.from("models"),
                    "model",
                    "n",
                    "b_predator",
                    "b_forage",
                    "b_interaction",
                    "p_interaction",
                    "adj_r2",
                    "delta_aic",
                    "best"))
            .listing(Listing.of(
                    "windows",
                    "Every predator's worst decline, deepest first",
                    RowQuery.from("windows").ascending("biomass_ratio"),
                    "stock",
                    "start",
                    "period",
                    "biomass_ratio",
                    "predator_rate",
                    "forage_rate",
                    "included",
                    "predator_exceeds_forage"))
            .build();

    private DeclineDescription() {}

    private static Figure.Builder declines(String id, String title, String rate) {
        return Figure.points(id, title, RowQuery.from("windows").where("included", "true"))
                .label("stock")
                .x(Axis.of(rate).marking(0))
                .y(Axis.of("biomass_ratio").marking(0));
    }
}
