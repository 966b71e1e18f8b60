package org.foragewatch.science.cases;

import java.util.Collections;
import java.util.List;
import org.foragewatch.science.description.Column;
import org.foragewatch.science.description.Column.As;
import org.jspecify.annotations.Nullable;

/** The tables of {@code recovery-cases}. */
final class Rows {

    private Rows() {}

    enum Status {
        OK,
        INSUFFICIENT_DATA
    }

    enum Source {
        GIVEN,
        MEAN
    }

    enum Subset {
        ALL,
        SETTLED,
        WITHOUT_SPECIES
    }

    record Summary(
            @Column(title = "Stock", about = "The id of the stock.", as = As.STOCK)
            String stock,

            @Column(title = "Years", about = "The number of values in its size series.")
            int years,

            @Column(
                    title = "Status",
                    about =
                            "Insufficient data with fewer than min_years values or a reference that is not positive, else ok.")
            Status status,

            @Column(
                    title = "Reference level",
                    about = "What its size is measured against, in the series' unit; blank with insufficient data.")
            double reference,

            @Column(
                    title = "Source of the reference",
                    about = "Given in reference_levels, or the mean of the series; blank with insufficient data.")
            @Nullable
            Source referenceSource,

            @Column(title = "Name", about = "The stock's common name, else its name, else its id.")
            String name) {}

    record Period(
            @Column(title = "Stock", about = "The id of the stock.", as = As.STOCK)
            String stock,

            @Column(
                    title = "Depleted from",
                    about = "The first year below depleted_below times the reference.",
                    as = As.YEAR)
            int start,

            @Column(
                    title = "Depleted until",
                    about =
                            "The first year of its recovery, or the year after its series stops if it has not recovered.",
                    as = As.YEAR)
            int end,

            @Column(title = "Recovered", about = "False if the period was still open when the series stopped.")
            boolean recovered) {}

    record Case(
            @Column(title = "Scheme", about = "The named rules under which this joint depletion is a case.")
            String scheme,

            @Column(title = "Predator", about = "The id of the predator population.", as = As.STOCK)
            String predator,

            @Column(title = "Prey", about = "The id of the prey stock.", as = As.STOCK)
            String prey,

            @Column(
                    title = "Predator depleted from",
                    about = "The start of the predator's period of depletion.",
                    as = As.YEAR)
            int predatorStart,

            @Column(title = "Prey depleted from", about = "The start of the prey's period of depletion.", as = As.YEAR)
            int preyStart,

            @Column(
                    title = "Predator depleted until",
                    about = "The end of the predator's period, or the year after its series stops.",
                    as = As.YEAR)
            int predatorEnd,

            @Column(
                    title = "Prey depleted until",
                    about = "The end of the prey's period, or the year after its series stops.",
                    as = As.YEAR)
            int preyEnd,

            @Column(title = "Depleted together", unit = "years", about = "The earlier end minus the later start.")
            int overlap,

            @Column(
                    title = "Predator's delay",
                    unit = "years",
                    about = "The predator's end minus the prey's, so negative if the predator came first.")
            int lag,

            @Column(
                    title = "Order of recovery",
                    about =
                            "Synchronous if the lag is within the scheme's sync_window either way, else the stock whose depletion ended first.")
            Pathway pathway,

            @Column(
                    title = "Settled",
                    about =
                            "Whether the leading stock, or both if synchronous, was seen to recover before its series stopped.")
            boolean settled,

            @Column(title = "Predator's name", about = "The predator's common name, else its name, else its id.")
            String predatorName,

            @Column(title = "Prey's name", about = "The prey's common name, else its name, else its id.")
            String preyName) {}

    record Tally(
            @Column(title = "Scheme", about = "The named rules by which cases are found.")
            String scheme,

            @Column(
                    title = "Cases counted",
                    about = "All cases, the settled ones, or those with no species of drop_species on either side.")
            Subset subset,

            @Column(title = "Cases", about = "The number of cases.")
            int cases,

            @Column(title = "Together", about = "The cases whose depletions ended within sync_window of each other.")
            int synchronous,

            @Column(title = "Predator first", about = "The cases in which the predator's depletion ended first.")
            int predatorFirst,

            @Column(title = "Prey first", about = "The cases in which the prey's depletion ended first.")
            int preyFirst,

            @Column(
                    title = "χ², together or in turn",
                    about =
                            "Pearson's statistic for equal shares of synchronous cases and all others; blank with no cases.")
            double chi2Two,

            @Column(
                    title = "p-value, together or in turn",
                    about =
                            "The exact probability of a chi2_two at least as large, if cases were independent; blank with no cases.",
                    as = As.PROBABILITY)
            double pTwo,

            @Column(
                    title = "χ², three pathways",
                    about = "Pearson's statistic for equal shares of the three pathways; blank with no cases.")
            double chi2Three,

            @Column(
                    title = "p-value, three pathways",
                    about =
                            "The exact probability of a chi2_three at least as large, if cases were independent; blank with no cases.",
                    as = As.PROBABILITY)
            double pThree) {

        static Tally of(String scheme, Subset subset, List<Case> cases) {
            List<Pathway> pathways = cases.stream().map(Case::pathway).toList();
            int synchronous = Collections.frequency(pathways, Pathway.SYNCHRONOUS);
            int predatorFirst = Collections.frequency(pathways, Pathway.PREDATOR_FIRST);
            int preyFirst = Collections.frequency(pathways, Pathway.PREY_FIRST);
            EqualShares two = EqualShares.test(synchronous, predatorFirst + preyFirst);
            EqualShares three = EqualShares.test(synchronous, predatorFirst, preyFirst);
            return new Tally(
                    scheme,
                    subset,
                    cases.size(),
                    synchronous,
                    predatorFirst,
                    preyFirst,
                    two.chi2(),
                    two.p(),
                    three.chi2(),
                    three.p());
        }
    }
}
