package org.foragewatch.science.description;

import java.util.List;
import java.util.stream.Stream;

/** A word that a reader may not know. Pages and reports explain it where it stands. */
public record Term(String id, String term, String meaning) {

    public static final List<Term> GLOSSARY = List.of(
            new Term(
                    "assessment",
                    "Assessment",
                    "An agency's estimate of a stock's size, catch and fishing in each past year. Each new one revises the past."),
            new Term(
                    "stock",
                    "Stock",
                    "A population that is assessed as one unit, such as the cod of the eastern Baltic."),
            new Term(
                    "forage-fish",
                    "Forage fish",
                    "Small schooling fish, such as herring, sprat and sandeel, that many predators eat."),
            new Term(
                    "spawning-biomass",
                    "Spawning biomass",
                    "The weight of the fish that are old enough to breed, also called SSB."),
            new Term(
                    "surplus-production",
                    "Surplus production",
                    "A year's change in a stock's size, plus what was caught of it."),
            new Term(
                    "points",
                    "Points of growth",
                    "Percentage points of a population's yearly growth before fishing. A gain of 2 points turns 10% into 12%."),
            new Term(
                    "abundant",
                    "Abundant prey",
                    "Prey one standard deviation above its own average, a level that is passed in about one year of six."),
            new Term(
                    "interval",
                    "95% interval",
                    "The range of effects that fit the data. If it includes zero, the data do not show a direction."),
            new Term(
                    "correlation",
                    "Correlation",
                    "Two things that rise and fall together. It does not show that one causes the other."),
            new Term(
                    "main-prey",
                    "Main prey",
                    "The prey that a predator is linked to as primary. The verdict is about their sum; other prey are tested alone."),
            new Term(
                    "breeding-success",
                    "Breeding success",
                    "The young that a colony raises in a year, for each pair or nest."),
            new Term(
                    "scarce",
                    "Scarce prey",
                    "Prey below a threshold, by default a third of its peak, below which many seabirds breed poorly."),
            new Term(
                    "blim",
                    "Blim",
                    "The agency's limit for a stock's size. Below it, the stock is expected to produce fewer young."),
            new Term("bpa", "Bpa", "A size above Blim by a margin for the assessment's error."),
            new Term("btrigger", "MSY Btrigger", "The size below which ICES advises fishing less."),
            new Term(
                    "fishing-mortality",
                    "Fishing mortality",
                    "The rate at which fishing removes fish, called F. An F of 0.2 takes about 18% in a year."),
            new Term("msy", "MSY rate", "The fishing rate that gives the largest catch that can last, called F_MSY."),
            new Term(
                    "capacity",
                    "Unfished size",
                    "The size at which a stock would settle with no fishing, also called its capacity."),
            new Term(
                    "harvest-rule",
                    "Harvest rule",
                    "A rule that sets each year's catch from the stock's estimated size."),
            new Term("risk", "Risk", "The share of simulated years in which a stock ends below its limit."),
            new Term(
                    "skill",
                    "Forecast skill",
                    "How much knowing the prey shrinks the error of forecasts a year ahead. Below zero, it made them worse."),
            new Term(
                    "revision",
                    "Revision",
                    "One numbered state of a dataset. Every upload, retraction or change of settings makes the next."));

    public static List<Term> named(String... ids) {
        return Stream.of(ids)
                .map(id -> GLOSSARY.stream()
                        .filter(term -> term.id.equals(id))
                        .findFirst()
                        .orElseThrow())
                .toList();
    }
}
