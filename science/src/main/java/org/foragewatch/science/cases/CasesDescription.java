package org.foragewatch.science.cases;

import org.foragewatch.science.description.Axis;
import org.foragewatch.science.description.Code;
import org.foragewatch.science.description.Description;
import org.foragewatch.science.description.Figure;
import org.foragewatch.science.description.Listing;
import org.foragewatch.science.description.Paper;
import org.foragewatch.science.description.RowQuery;

/** What is said and shown of {@code recovery-cases}. */
final class CasesDescription {

    private static final RowQuery CASES = RowQuery.from("pairs").choose("scheme", "moderate");

    static final Description DESCRIPTION = Description.builder()
            .following(Paper.SAMHOURI_2017)
            .method(
                    "A case is a predator and a prey of it that were depleted at the same time. The ends of the two depletions give its pathway, and exact multinomial tests ask whether the pathways are equally common.")
            .reading(
                    "A case is a predator and its prey that were depleted at the same time. Its pathway is the order in which they came back.")
            .reading(
                    "A series that stops while a stock is still depleted looks like a recovery. Settled cases leave those out, so read them beside the count of all.")
            .limit("Cases that share a stock are not independent, and the tests ignore that.")
            .table("stocks", Rows.Summary.class, "Stocks", "stock")
            .table("periods", Rows.Period.class, "Depletions", "stock and period of depletion")
            .table("pairs", Rows.Case.class, "Cases", "scheme and case")
            .table("tests", Rows.Tally.class, "Tests", "scheme and subset of cases")
            .codes("status", Code.ANALYSED, Code.of("insufficient_data", "Too few data"))
            .codes(
                    "scheme",
                    Code.of("strict", "Strict"),
                    Code.of("moderate", "Moderate"),
                    Code.of("inclusive", "Inclusive"))
            .codes(
                    "pathway",
                    Code.of("synchronous", "Together"),
                    Code.of("predator_first", "Predator first"),
                    Code.of("prey_first", "Prey first"))
            .codes(
                    "subset",
                    Code.of("all", "All"),
                    Code.of("settled", "Settled"),
                    Code.of("without_species", "Without the dropped species"))
            .figure(Figure.bars("pathways", "All cases, by which depletion ended first", CASES)
                    .label("pathway")
                    .x(Axis.withoutColumn("Cases"))
                    .captioned("Here the end of a series counts as the end of a depletion."))
            .figure(Figure.bars("settled", "Settled cases only", CASES.where("settled", "true"))
                    .label("pathway")
                    .x(Axis.withoutColumn("Cases"))
                    .captioned("Those in which the leading stock, or both for a joint recovery, was seen to recover."))
            .figure(Figure.special("timeline", "The cases on a timeline", CASES.ascending("predator_start"))
                    .label("predator", "prey")
                    .captioned("Each row names a predator, then its prey. A bar with no dot ends because its data do."))
            .listing(Listing.of(
                            "tests",
                            "In which order did they recover?",
                            RowQuery.from("tests"),
                            "scheme",
                            "subset",
                            "cases",
                            "synchronous",
                            "predator_first",
                            "prey_first",
                            "p_two",
                            "p_three")
                    .captioned("A small p-value says that the pathways are not equally common."))
            .build();

    private CasesDescription() {}
}
