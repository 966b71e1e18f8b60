package org.foragewatch.science.harvest;

import java.util.List;
import org.foragewatch.science.description.Axis;
import org.foragewatch.science.description.Code;
import org.foragewatch.science.description.Description;
import org.foragewatch.science.description.Figure;
import org.foragewatch.science.description.Listing;
import org.foragewatch.science.description.RowQuery;

/** What is said and shown of {@code harvest}. */
final class HarvestDescription {

    static final Description DESCRIPTION = described();

    private HarvestDescription() {}

    private static Description described() {
        Description.Builder description = withTables(guide());
        figures().forEach(description::figure);
        listings().forEach(description::listing);
        return description.build();
    }

    private static Description.Builder guide() {
        return Description.builder()
                .method(
                        "Each prey gets a logistic model of its size and catch, with runs of good and bad years. Every rule is then tried in the same simulated futures, with uncertain parameters and an imperfect assessment. A predator is not projected: its effect in dependence turns the change of its prey into a change of its yearly growth.")
                .reading(
                        "A rule trades catch against prey left in the sea. The efficient rules are those that no other beats on both. None is the winner: that depends on what each is worth to you.")
                .reading(
                        "By default, less and more fishing take half and one and a half times the current rate. The MSY rate gives the largest lasting catch in the model. The hockey stick eases off as the stock falls, escapement leaves one and a half times the limit, and a third for the birds leaves a third of the largest size on record.")
                .reading(
                        "Risk is the share of years below the stock's limit. If a stock is at risk even with no fishing, it falls that low by itself: compare the risk that each rule adds.")
                .reading(
                        "Most predators get only a bound, such as between nothing and 1.4 points of growth a year. An estimate is given where dependence finds a positive effect.")
                .limit(
                        "These are model projections that screen rules. They do not replace an agency's age-structured evaluation.")
                .limit(
                        "Effects on predators are correlations. Predators do not deplete their prey, prey vary independently of each other, and there are no ages or places.")
                .limit(
                        "Where recruitment drives a stock, the edge of the grid sets F_MSY as much as the data do. Where catch often exceeds size it is largely young fish, each tonne of which counts here as a tonne of spawners lost.")
                .limit(
                        "Long-term productivity can be far above the recent. Read the recent catch beside the projected one, and the risk at recent productivity beside the risk.")
                .limit(
                        "Prey is kept within the range in which a predator was observed. Where it often leaves that range, the bound does not cover those years. A correlation that runs the wrong way does not show that fishing is harmless.");
    }

    private static Description.Builder withTables(Description.Builder description) {
        return description
                .table("stocks", StockRow.class, "Prey models", "linked prey")
                .table("history", HistoryRow.class, "Hindcasts", "fitted prey and year")
                .table("rules", RuleRow.class, "Catch and risk", "modelled prey and rule")
                .table("trajectories", TrajectoryRow.class, "Projected sizes", "modelled prey, rule and year")
                .table("predators", PredatorRow.class, "Predators", "predator that can be fitted")
                .table("effects", EffectRow.class, "Effects on predators", "predator, modelled prey and rule")
                .codes(
                        "status",
                        Code.of("ok", "Assessed"),
                        Code.of("no_prey_model", "No prey is modelled"),
                        Code.of("not_fitted", "The data cannot tell"),
                        Code.of("negative", "Correlation runs the wrong way"))
                .codes(
                        "stocks.status",
                        Code.of("ok", "Modelled"),
                        Code.of("no_series", "No size or no catch"),
                        Code.of("units_differ", "Catch and size on different scales"),
                        Code.TOO_FEW_YEARS,
                        Code.CONSTANT,
                        Code.of("no_capacity", "Unfished size unknown"),
                        Code.of("poor_hindcast", "Model misses its past"))
                .codes(
                        "limit_source",
                        Code.of("setting", "The setting limits"),
                        Code.of("blim", "The dataset's Blim"),
                        Code.of("capacity", "A fifth of capacity"))
                .codes(
                        "rule",
                        Code.of("none", "No fishing"),
                        Code.of("current", "Current rate"),
                        Code.of("less", "Less fishing"),
                        Code.of("more", "More fishing"),
                        Code.of("half_msy", "Half MSY rate"),
                        Code.of("msy", "MSY rate"),
                        Code.of("hockey_stick", "Hockey stick"),
                        Code.of("escapement", "Escapement"),
                        Code.of("third_for_birds", "A third for the birds"))
                .codes("precautionary", Code.of("true", "Precautionary"), Code.of("false", "Not precautionary"))
                .codes(
                        "often_capped",
                        Code.of("false", "Prey mostly as observed"),
                        Code.of("true", "Prey often outside the observed range"))
                .codes("verdict", Code.GROWTH_VERDICTS);
    }

    private static List<Figure> figures() {
        return List.of(
                Figure.points(
                                "trade-off",
                                "Catch against prey left",
                                RowQuery.from("rules").choose("stock").ascending("prey_left"))
                        .x(Axis.of("prey_left").titled("Prey left, as a share of the unfished stock"))
                        .y(Axis.of("catch")
                                .titled("Yearly catch, in the stock's unit")
                                .marking(0))
                        .between("catch_low", "catch_high")
                        .label("rule")
                        .showLabels()
                        .series("precautionary")
                        .joining("efficient")
                        .withLines("recent_catch")
                        .captioned(
                                "Each mark is a rule's projected mean catch, and its bar holds 90% of runs. The joined rules are efficient: no other has both more catch and more prey left. The level line is the catch that was really taken lately."),
                catchAndRisk(),
                Figure.intervals(
                                "risk",
                                "Risk of falling below the limit",
                                RowQuery.from("rules").choose("stock"))
                        .label("rule")
                        .series("precautionary")
                        .x(Axis.of("risk").titled("Years below the limit").marking(0))
                        .between("risk", "risk_recent")
                        .captioned(
                                "The mark is the projected risk, and the line leads to the risk if productivity stays as in the last 10 years. A rule is precautionary if both are within the accepted risk, by default 5%. The risk with no fishing is the stock's own."),
                Figure.lines(
                                "paths",
                                "Projected size",
                                RowQuery.from("trajectories").choose("stock").choose("rule", "current"))
                        .x(Axis.of("year"))
                        .y(Axis.of("size").titled("Size, in the stock's unit").marking(0))
                        .between("size_low", "size_high")
                        .captioned(
                                "The line is the median of the runs, and the band holds 90% of them in each year. A single run swings far more than the line."),
                Figure.intervals(
                                "growth",
                                "What each predator could gain or lose",
                                RowQuery.from("effects")
                                        .where("status", "ok")
                                        .where("on_all_prey", "true")
                                        .unless("rule", "current")
                                        .choose("rule", "none")
                                        .descending("growth_most"))
                        .label("predator")
                        .series("often_capped")
                        .x(Axis.of("growth_change").marking(0))
                        .between("growth_least", "growth_most")
                        .captioned(
                                "Lines span the change from current fishing that the data allow, with the rule on all of a predator's modelled prey. Only a predator with a positive verdict has a mark. These are correlations, and cover no year with prey outside the observed range."),
                Figure.points(
                                "hindcast",
                                "Does the model retrace the past?",
                                RowQuery.from("history").choose("stock"))
                        .x(Axis.of("year"))
                        .y(Axis.of("size").titled("Size, in the stock's unit").marking(0))
                        .withLines("hindcast")
                        .captioned(
                                "Marks are observed sizes. The line is the model's, given only the first size and each year's fishing rate, so it cannot follow good and bad years. Prey that were refused after their fit are shown too."));
    }

    private static List<Listing> listings() {
        return List.of(
                Listing.of(
                        "rules",
                        "Every rule",
                        RowQuery.from("rules").choose("stock"),
                        "rule",
                        "catch",
                        "recent_catch",
                        "catch_change",
                        "closed",
                        "prey_left",
                        "risk",
                        "risk_recent",
                        "precautionary"),
                Listing.of(
                        "predators",
                        "What can be said of each predator",
                        RowQuery.from("predators"),
                        "stock",
                        "verdict",
                        "modelled_share",
                        "statement"),
                Listing.of(
                        "effects",
                        "One predator under every rule",
                        RowQuery.from("effects").where("status", "ok").choose("predator"),
                        "prey",
                        "rule",
                        "prey_change",
                        "growth_change",
                        "growth_least",
                        "growth_most",
                        "capped"),
                Listing.of(
                        "models",
                        "The prey's models",
                        RowQuery.from("stocks").where("status", "ok"),
                        "stock",
                        "unit",
                        "capacity",
                        "limit",
                        "limit_source",
                        "f_current",
                        "f_msy",
                        "recent_productivity",
                        "recruitment_driven",
                        "catch_exceeds_size"),
                Listing.of(
                        "refused",
                        "Prey that are refused",
                        RowQuery.from("stocks").unless("status", "ok"),
                        "stock",
                        "status",
                        "reason"));
    }

    private static Figure catchAndRisk() {
        return Figure.points(
                        "catch-and-risk",
                        "Catch against risk",
                        RowQuery.from("rules").choose("stock").ascending("risk"))
                .x(Axis.of("risk").titled("Risk: years below the limit").marking(0))
                .y(Axis.of("catch").titled("Yearly catch, in the stock's unit").marking(0))
                .between("catch_low", "catch_high")
                .label("rule")
                .series("rule")
                .withLines("recent_catch")
                .captioned(
                        "Each mark is a rule's projected mean catch, and its bar holds 90% of runs. The level line is the catch that was really taken lately.");
    }
}
