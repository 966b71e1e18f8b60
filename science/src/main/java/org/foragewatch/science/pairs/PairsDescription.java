package org.foragewatch.science.pairs;

import org.foragewatch.science.description.Axis;
import org.foragewatch.science.description.Code;
import org.foragewatch.science.description.Description;
import org.foragewatch.science.description.Figure;
import org.foragewatch.science.description.Listing;
import org.foragewatch.science.description.Paper;
import org.foragewatch.science.description.RowQuery;
import org.foragewatch.science.support.FalseVerdicts;

/** What is said and shown of {@code pairs}. */
final class PairsDescription {

    static final Description DESCRIPTION = Description.builder()
            .following(Paper.HILBORN_2017)
            .method(
                    "For each link, the predator's yearly growth is regressed on the size of the prey by least squares. Slopes are in standard deviations, and so equal correlations.")
            .reading("Each row is one straight line: a predator's yearly growth against one prey's abundance.")
            .reading(
                    "A slope of 0.5 means that growth is half a standard deviation higher when prey is one higher. An interval that reaches that far leaves room for a strong effect.")
            .limit(
                    "These are correlations, with no correction for testing many pairs or for runs of good and bad years.")
            .limit("The predator's own size is not allowed for.")
            .limit(FalseVerdicts.PAIRS.note())
            .table("regressions", Rows.Regression.class, "Regressions", "link")
            .table("summary", Rows.Summary.class, "Counts by group", "group of predators, after one for all")
            .table("trends", Rows.Trend.class, "Predators' trends", "predator")
            .codes(
                    "status",
                    Code.ANALYSED,
                    Code.TOO_FEW_YEARS,
                    Code.CONSTANT,
                    Code.of("units_differ", "Catch cannot be added to its size"))
            .codes("direction", Code.SIGNIFICANCE)
            .figure(
                    Figure.intervals(
                                    "slopes",
                                    "Predator growth against prey abundance",
                                    RowQuery.from("regressions")
                                            .where("status", "ok")
                                            .descending("std_slope"))
                            .label("predator", "prey")
                            .series("direction")
                            .x(Axis.of("std_slope").marking(0).within(-1, 1))
                            .between("std_lower", "std_upper")
                            .captioned(
                                    "Each row names a predator, then its prey. Lines are intervals at the level that alpha sets: 95% for 0.05."))
            .listing(Listing.of(
                    "summary",
                    "By group of predators",
                    RowQuery.from("summary"),
                    "group",
                    "pairs",
                    "fitted",
                    "positive_slopes",
                    "significant_positive",
                    "significant_negative",
                    "upper_above_half"))
            .listing(Listing.of(
                    "regressions",
                    "Every pair",
                    RowQuery.from("regressions"),
                    "predator",
                    "prey",
                    "status",
                    "n",
                    "std_slope",
                    "r_squared",
                    "p_value"))
            .listing(Listing.of(
                    "trends",
                    "Were the predators declining?",
                    RowQuery.from("trends"),
                    "predator",
                    "first_year",
                    "last_year",
                    "slope",
                    "direction"))
            .build();

    private PairsDescription() {}
}
