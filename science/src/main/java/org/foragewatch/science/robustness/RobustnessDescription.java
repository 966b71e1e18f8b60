package org.foragewatch.science.robustness;

import org.foragewatch.science.description.Axis;
import org.foragewatch.science.description.Code;
import org.foragewatch.science.description.Description;
import org.foragewatch.science.description.Figure;
import org.foragewatch.science.description.Listing;
import org.foragewatch.science.description.Paper;
import org.foragewatch.science.description.RowQuery;
import org.foragewatch.science.support.FalseVerdicts;

/** What is said and shown of {@code robustness}. */
final class RobustnessDescription {

    static final Description DESCRIPTION = Description.builder()
            .following(Paper.FREE_2021)
            .method(
                    "Each population's production model is refitted across a range of effects. Its 95% interval holds the effects that fit nearly as well as the best (profile likelihood). An effect is small if all of that interval lies within the smallest effect of interest. The adjusted p-value allows for testing many populations (Benjamini-Hochberg), and the shift test for runs of good and bad years. These checks are ForageWatch's additions to the paper's model.")
            .reading(
                    "“Not significant” can mean no effect or no information. An interval inside the shaded range shows the first; a wide one shows the second.")
            .reading(
                    "If prey drove growth, predators that eat more forage fish should show larger effects. The second chart tests that.")
            .limit("These are correlations, not proof of cause.")
            .limit(FalseVerdicts.ROBUSTNESS.note())
            .limit(
                    "θ multiplies production whatever its sign. Above capacity, where production is negative, a positive θ means a faster decline with more prey.")
            .limit("Verdicts are not adjusted for testing many predators; the adjusted p-value is.")
            .table("evidence", Evidence.Row.class, "Evidence", "predator")
            .table("lags", Evidence.LagRow.class, "Effects after a delay", "predator and lag")
            .table(
                    "peels",
                    Evidence.PeelRow.class,
                    "Effects without the last years",
                    "predator and number of years dropped")
            .table(
                    "diet",
                    DietRegression.class,
                    "Effect against diet",
                    "fitted line: one, or none if too few predators have a diet")
            .codes("verdict", Code.VERDICTS)
            .codes("influence", Code.INFLUENCES)
            .figure(
                    Figure.intervals(
                                    "effects",
                                    "The effect on each predator, under the paper's model",
                                    RowQuery.from("evidence").descending("theta"))
                            .label("stock")
                            .series("verdict")
                            .x(Axis.of("theta").marking(0).within(-3, 3))
                            .between("theta_low", "theta_high")
                            .smallWithin("smallest_effect")
                            .captioned(
                                    "Best estimate and 95% interval of the effect of prey, or of temperature where the settings name it. Effects in the shaded range count as small, and an arrow means that an interval runs on."))
            .figure(
                    Figure.points(
                                    "diet",
                                    "Do predators that eat more forage species respond more?",
                                    RowQuery.from("evidence").unless("influence", "unidentifiable"))
                            .label("stock")
                            .series("verdict")
                            .x(Axis.of("forage_share").marking(0))
                            .y(Axis.of("theta").marking(0))
                            .withOverlay()
                            .captioned(
                                    "Each mark is a predator with a diet table. Shares of several prey are added up, and can pass 100%."))
            .listing(
                    Listing.of(
                                    "evidence",
                                    "The evidence in numbers",
                                    RowQuery.from("evidence").ascending("p_value"),
                                    "stock",
                                    "years",
                                    "verdict",
                                    "theta",
                                    "theta_low",
                                    "theta_high",
                                    "above_capacity",
                                    "p_value",
                                    "q_value",
                                    "shift_p_value")
                            .captioned(
                                    "The adjusted p-value allows for testing many predators, and the shift test for runs of good and bad years."))
            .listing(Listing.of(
                    "diet-line",
                    "The line through effect and diet",
                    RowQuery.from("diet"),
                    "populations",
                    "slope",
                    "slope_se",
                    "p_value"))
            .build();

    private RobustnessDescription() {}
}
