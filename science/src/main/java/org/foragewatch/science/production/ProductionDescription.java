package org.foragewatch.science.production;

import org.foragewatch.science.description.Axis;
import org.foragewatch.science.description.Code;
import org.foragewatch.science.description.Description;
import org.foragewatch.science.description.Figure;
import org.foragewatch.science.description.Listing;
import org.foragewatch.science.description.Paper;
import org.foragewatch.science.description.RowQuery;
import org.foragewatch.science.support.FalseVerdicts;

/** What is said and shown of {@code production}. */
final class ProductionDescription {

    private static final RowQuery WITH_AN_EFFECT = RowQuery.from("populations")
            .unless("model", "base-1.00", "base-0.55", "base-0.20", "base-0.01")
            .choose("model", "primary-prey-fixed");

    static final Description DESCRIPTION = Description.builder()
            .following(Paper.FREE_2021)
            .method(
                    "Surplus production, the yearly change in size plus the catch, is fitted to a Pella-Tomlinson curve by maximum likelihood. Prey or temperature multiplies the curve by exp(θ × its standard score), with an effect for each population, or with effects drawn from one normal distribution. Models are compared by AIC with the best base model on the same years.")
            .reading(
                    "The base model explains a predator's growth by its own size. The others add prey or sea temperature.")
            .reading(
                    "AIC weighs a better fit against more parameters. Below zero, a model beats the base; differences under 2 mean little.")
            .reading(
                    "“An effect each” estimates every predator alone. “Effects pooled” draws them from one distribution, which pulls weak estimates towards the mean.")
            .limit("These are correlations: prey and predator may both follow the climate.")
            .limit(FalseVerdicts.PRODUCTION.note())
            .limit(
                    "θ multiplies production whatever its sign. Above capacity, where production is negative, a positive θ means a faster decline with more prey.")
            .table("models", FittedModel.ModelRow.class, "Models", "model")
            .table("populations", FittedModel.PopulationRow.class, "Fits", "model and predator")
            .table("observations", Subject.Observation.class, "Observations", "predator and year")
            .codes(
                    "model",
                    Code.of("base-1.00", "Base, shape 1"),
                    Code.of("base-0.55", "Base, shape 0.55"),
                    Code.of("base-0.20", "Base, shape 0.2"),
                    Code.of("base-0.01", "Base, shape 0.01"),
                    Code.of("primary-prey-fixed", "Main prey, an effect each"),
                    Code.of("composite-prey-fixed", "All prey, an effect each"),
                    Code.of("sst-fixed", "Temperature, an effect each"),
                    Code.of("primary-prey-random", "Main prey, effects pooled"),
                    Code.of("composite-prey-random", "All prey, effects pooled"),
                    Code.of("sst-random", "Temperature, effects pooled"))
            .codes("influence", Code.INFLUENCES)
            .figure(Figure.bars(
                            "comparison",
                            "Which model explains growth best?",
                            RowQuery.from("models").ascending("aic_minus_base"))
                    .label("model")
                    .x(Axis.of("aic_minus_base").marking(0))
                    .captioned("Each model against the best base model on the same data. Further left is better."))
            .figure(
                    Figure.bars("influences", "Predators by the paper's test", WITH_AN_EFFECT)
                            .label("influence")
                            .x(Axis.withoutColumn("Predators"))
                            .captioned(
                                    "Significant means more than 1.96 standard errors from zero. Unrelated prey often passes this test too; see the limits."))
            .figure(
                    Figure.special("estimates", "Each predator's estimate", WITH_AN_EFFECT.descending("theta"))
                            .label("stock")
                            .captioned(
                                    "The 95% intervals come from standard errors, and are too narrow. An arrow means that one runs on."))
            .listing(Listing.of(
                    "models",
                    "The models in numbers",
                    RowQuery.from("models"),
                    "model",
                    "populations",
                    "observations",
                    "parameters",
                    "nll",
                    "aic_minus_base",
                    "positive",
                    "negative"))
            .build();

    private ProductionDescription() {}
}
