package org.foragewatch.science.breeding;

import org.foragewatch.science.description.Axis;
import org.foragewatch.science.description.Code;
import org.foragewatch.science.description.Description;
import org.foragewatch.science.description.Figure;
import org.foragewatch.science.description.Listing;
import org.foragewatch.science.description.RowQuery;

/** What is said and shown of {@code breeding}. */
final class BreedingDescription {

    static final Description DESCRIPTION = Description.builder()
            .method(
                    "A colony's breeding success is modelled as level while its prey is above a threshold, and as falling in a straight line below it. The fit is averaged over how strongly good and bad years run on. The default threshold, a third of the prey's largest value, is that of Cury et al. (2011); the test is not theirs, and reproduces none of their numbers.")
            .reading(
                    "The drop is what an average scarce year costs, as a share of the colony's mean success. A positive drop means that scarce prey goes with poor breeding.")
            .reading(
                    "Colonies with the same prey share their good and bad years, so they are not replicates. The pooled test averages them and counts each prey once.")
            .reading(
                    "A threshold is searched for only where the drop is positive. If its range reaches an end of those tried, the data do not place it.")
            .limit(
                    "These are correlations, and about 1 verdict in 20 is chance. Two series that merely drift together pass more often, up to 15% of the time: check the p-value beside a trend.")
            .limit("A whole stock is not the prey within reach of a colony.")
            .limit("Trying several metrics, lags or thresholds finds effects by chance.")
            .limit(
                    "Inconclusive is not \"no effect\": under typical noise, a true drop of 25% is found in a third of 12-year series and three quarters of 40-year ones. A threshold's range held the true one in only 83 to 90% of simulations.")
            .table("colonies", Rows.OfColony.class, "Colonies", "colony")
            .table("pooled", Rows.Pooled.class, "Colonies pooled by prey", "prey that two colonies or more share")
            .table("observations", Rows.Observation.class, "Success and prey by year", "tested colony and year")
            .codes(
                    "status",
                    Code.ANALYSED,
                    Code.of("no_prey", "No usable prey"),
                    Code.TOO_FEW_YEARS,
                    Code.CONSTANT,
                    Code.of("no_contrast", "Too few years on one side"))
            .codes(
                    "verdict",
                    new Code("positive", "Worse when prey is scarce", Code.Tone.POSITIVE),
                    new Code("negative", "Better when prey is scarce", Code.Tone.NEGATIVE),
                    new Code("small", "Little or no change", Code.Tone.SMALL),
                    new Code("inconclusive", "Too uncertain to say", Code.Tone.UNSURE))
            .figure(
                    drops("colonies", "What a scarce year costs each colony")
                            .label("stock")
                            .captioned(
                                    "The drop in an average scarce year, as a share of mean success, with its 95% interval. A drop in the shaded range counts as small."))
            .figure(
                    drops("pooled", "Colonies of one prey together")
                            .label("prey")
                            .captioned(
                                    "Each row names a prey, and tests the yearly mean of its colonies' relative success. Lines are 95% intervals."))
            .figure(
                    Figure.points(
                                    "success",
                                    "Breeding success against prey",
                                    RowQuery.from("observations")
                                            .choose("stock")
                                            .ascending("prey_share"))
                            .label("year")
                            .x(Axis.of("prey_share"))
                            .y(Axis.of("success"))
                            .withLines("fitted")
                            .captioned(
                                    "Each point is a year. The line is the fit: level above the threshold that was set, and straight below it, whatever the verdict."))
            .figure(Figure.lines(
                            "years",
                            "Breeding success by year",
                            RowQuery.from("observations").choose("stock"))
                    .x(Axis.of("year"))
                    .y(Axis.of("success"))
                    .withLines("fitted")
                    .captioned("Observed success, and what the fit gives from each year's prey."))
            .listing(Listing.of(
                    "colonies",
                    "Every colony",
                    RowQuery.from("colonies"),
                    "stock",
                    "prey",
                    "status",
                    "years",
                    "scarce_years",
                    "verdict",
                    "drop",
                    "q_value",
                    "trend_p_value"))
            .listing(
                    Listing.of(
                                    "thresholds",
                                    "Where is the threshold?",
                                    RowQuery.from("colonies").where("verdict", "positive"),
                                    "stock",
                                    "best_threshold",
                                    "threshold_low",
                                    "threshold_high",
                                    "threshold_bounded")
                            .captioned(
                                    "Only for colonies that breed worse when prey is scarce. Thresholds are shares of the prey's largest value."))
            .listing(Listing.of(
                    "untested",
                    "Colonies that are not tested",
                    RowQuery.from("colonies").unless("status", "ok"),
                    "stock",
                    "reason"))
            .build();

    private BreedingDescription() {}

    private static Figure.Builder drops(String table, String title) {
        return Figure.intervals(
                        table, title, RowQuery.from(table).where("status", "ok").descending("drop"))
                .series("verdict")
                .x(Axis.of("drop").marking(0))
                .between("drop_low", "drop_high")
                .smallWithin("smallest_drop");
    }
}
