package org.foragewatch.science.recruitment;

import java.util.List;
import org.foragewatch.science.description.Axis;
import org.foragewatch.science.description.Code;
import org.foragewatch.science.description.Description;
import org.foragewatch.science.description.Figure;
import org.foragewatch.science.description.Listing;
import org.foragewatch.science.description.Paper;
import org.foragewatch.science.description.RowQuery;

/** What is said and shown of {@code recruitment}. */
final class RecruitmentDescription {

    private static final List<Code> MODELS = List.of(
            Code.of("random", "Chance alone"),
            Code.of("beverton_holt", "Spawners, Beverton-Holt"),
            Code.of("hockey_stick", "Spawners, hockey stick"),
            Code.of("regime_shift", "Regimes"));

    static final Description DESCRIPTION = Description.builder()
            .following(Paper.HILBORN_2017)
            .method(
                    "Four models of each stock's log recruitment are ranked by AIC: chance alone, two curves on the spawning stock, and regimes with their own mean and variance, whose breaks are found by an exact search.")
            .reading(
                    "Recruits are the young fish that join a stock each year. If their number follows the spawners, fishing lowers it; if it follows regimes, the sea sets it.")
            .reading("Four models compete for each stock. The lowest AIC wins, and a lead under 2 is no real lead.")
            .limit("Recruits and spawners are both estimates from one assessment.")
            .limit("Every stock with recruits is fitted, predators as well as forage fish.")
            .limit("Allowing shorter regimes makes regimes win more often.")
            .table("summary", Rows.Summary.class, "Stocks", "stock")
            .table("models", Rows.Fit.class, "Models", "analysed stock and model")
            .table("regimes", Rows.Regime.class, "Regimes", "analysed stock and regime")
            .codes("status", Code.ANALYSED, Code.TOO_FEW_YEARS, Code.of("gaps", "Has gaps"), Code.CONSTANT)
            .codes("model", MODELS)
            .codes("winner", MODELS)
            .figure(
                    Figure.bars(
                                    "winners",
                                    "Which model explains recruitment best?",
                                    RowQuery.from("summary").where("status", "ok"))
                            .label("winner")
                            .x(Axis.withoutColumn("Stocks"))
                            .captioned(
                                    "Where regimes or chance win, they describe the series better than a curve on spawners does."))
            .figure(Figure.special(
                            "regimes",
                            "One stock's recruitment",
                            RowQuery.from("regimes").choose("stock"))
                    .captioned("Each year's recruits, and the regimes that describe them best."))
            .figure(Figure.bars(
                            "models",
                            "What explains one stock's recruitment?",
                            RowQuery.from("models").choose("stock").ascending("delta_aic"))
                    .label("model")
                    .x(Axis.of("delta_aic"))
                    .captioned("The best model is at the top, with no bar. The longer the bar, the worse the model."))
            .listing(Listing.of(
                    "summary",
                    "Every stock",
                    RowQuery.from("summary"),
                    "stock",
                    "linked_as_prey",
                    "status",
                    "first_year",
                    "last_year",
                    "autocorrelation",
                    "regimes",
                    "winner"))
            .build();

    private RecruitmentDescription() {}
}
