package org.foragewatch.science.linking;

import org.foragewatch.science.description.Axis;
import org.foragewatch.science.description.Code;
import org.foragewatch.science.description.Description;
import org.foragewatch.science.description.Figure;
import org.foragewatch.science.description.Listing;
import org.foragewatch.science.description.Paper;
import org.foragewatch.science.description.RowQuery;

/** What is said and shown of {@code links}. */
final class LinksDescription {

    static final Description DESCRIPTION = Description.builder()
            .following(Paper.FREE_2021)
            .method(
                    "Curated links are used as given. Derived links join a predator to the stocks that are in its diet, share its range and cover enough of its years. Every link is audited against diet, range and length of series.")
            .reading(
                    "A curated link was uploaded. A derived one follows from the predator's diet and from where the two stocks live.")
            .reading("Main prey is what the verdicts test. Other prey joins it in the models of all prey.")
            .limit("A link matched only by region may sum stocks that are far apart.")
            .limit("Prey with no assessment cannot be linked.")
            .table("links", LinksAnalysis.LinkRow.class, "Links", "link")
            .table("populations", LinksAnalysis.PopulationRow.class, "Predators considered", "predator considered")
            .table("audit", LinkAudit.Flag.class, "Audit", "flag")
            .codes("role", Code.of("primary", "Main prey"), Code.of("secondary", "Other prey"))
            .codes(
                    "check",
                    Code.of("prey-not-in-diet", "Prey not in the diet"),
                    Code.of("no-overlap", "No overlap shown"),
                    Code.of("short-series", "Short series"),
                    Code.of("region-only", "Matched by region only"),
                    Code.of("ssb-as-size", "Size is spawning biomass"))
            .figure(Figure.special("web", "The web of links", RowQuery.from("links"))
                    .captioned("Predators are on the left, and their prey on the right. Doubtful links come first."))
            .figure(
                    Figure.intervals(
                                    "years",
                                    "The years in which predator and prey are both known",
                                    RowQuery.from("populations")
                                            .where("status", "included")
                                            .ascending("first_year"))
                            .label("stock")
                            .x(Axis.withoutColumn("Year"))
                            .between("first_year", "last_year")
                            .captioned(
                                    "From the first to the last such year of each predator that is analysed; there may be gaps between."))
            .listing(Listing.of(
                            "audit",
                            "What the audit flags",
                            RowQuery.from("audit").ascending("check"),
                            "predator",
                            "prey",
                            "check",
                            "message")
                    .captioned("A flag never removes a link. Doubtful links come first."))
            .listing(Listing.of(
                            "left-out",
                            "Predators that are left out",
                            RowQuery.from("populations").where("status", "excluded"),
                            "stock",
                            "reason")
                    .captioned("These were considered, but have no production model."))
            .listing(Listing.of(
                    "links",
                    "Every link",
                    RowQuery.from("links"),
                    "predator",
                    "prey",
                    "role",
                    "origin",
                    "diet_share",
                    "overlap"))
            .build();

    private LinksDescription() {}
}
