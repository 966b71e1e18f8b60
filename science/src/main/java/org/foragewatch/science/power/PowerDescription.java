package org.foragewatch.science.power;

import org.foragewatch.science.description.Axis;
import org.foragewatch.science.description.Code;
import org.foragewatch.science.description.Description;
import org.foragewatch.science.description.Figure;
import org.foragewatch.science.description.Listing;
import org.foragewatch.science.description.Paper;
import org.foragewatch.science.description.RowQuery;
import org.foragewatch.science.support.FalseVerdicts;

/** What is said and shown of {@code power}. */
final class PowerDescription {

    static final Description DESCRIPTION = Description.builder()
            .following(Paper.FREE_2021)
            .method(
                    "Each population is simulated with a known prey effect and refitted. Power is the share of usable runs that find a significant positive effect. The paper's design multiplies production by noise of a chosen size, sigma. The calibrated design adds noise as large as that in the population's own data.")
            .reading(
                    "Power is how often the model finds an effect that was planted in simulated data. Where it is low, “not significant” says little.")
            .reading(
                    "The paper's design multiplies production by its noise, so the noise vanishes where production is near zero. The calibrated design adds as much noise as the real data show, and finds effects less often.")
            .reading("At a true effect of zero, power is the rate of false alarms in these simulations.")
            .limit("The simulations assume that the model is right, and that years are independent.")
            .limit("Runs that collapse or cannot be fitted are not counted.")
            .limit(FalseVerdicts.PRODUCTION.note())
            .table("scenarios", PowerGrid.ScenarioRow.class, "Scenarios", "design, true effect and level of noise")
            .table("populations", PowerGrid.PopulationRow.class, "Scenarios by predator", "predator and scenario")
            .table(
                    "examples",
                    Experiment.Example.class,
                    "Example runs",
                    "predator, run and year: three runs of the paper's design nearest theta 0.5 and sigma 0.2")
            .table("estimates", PowerGrid.Bin.class, "Spread of estimates", "scenario and bin of 0.05")
            .codes("design", Code.of("calibrated", "Noise as in the data"), Code.of("published", "Paper's design"))
            .figure(
                    Figure.lines(
                                    "power",
                                    "How often a real effect is found",
                                    RowQuery.from("scenarios").ascending("design"))
                            .series("design", "sigma")
                            .x(Axis.of("theta"))
                            .y(Axis.of("power").marking(0.8))
                            .captioned(
                                    "Over all predators. The line for noise as in the data is the better guide. The level line marks the customary aim of 80%."))
            .figure(Figure.lines(
                            "spread",
                            "How far estimates stray from the truth",
                            RowQuery.from("estimates")
                                    .choose("design", "calibrated")
                                    .choose("sigma", "0.2"))
                    .series("theta")
                    .x(Axis.of("bin_low")
                            .titled("Estimated effect θ, in bins of 0.05")
                            .marking(0)
                            .within(-1, 2))
                    .y(Axis.of("count"))
                    .captioned("A line for each true effect."))
            .figure(Figure.lines(
                            "examples",
                            "What the simulations look like",
                            RowQuery.from("examples").choose("stock"))
                    .series("iteration")
                    .x(Axis.of("year"))
                    .y(Axis.of("size").marking(0))
                    .captioned("Three runs of the paper's design."))
            .listing(Listing.of(
                    "scenarios",
                    "The scenarios",
                    RowQuery.from("scenarios"),
                    "design",
                    "theta",
                    "sigma",
                    "runs",
                    "collapsed",
                    "unidentifiable",
                    "power",
                    "power_se"))
            .build();

    private PowerDescription() {}
}
