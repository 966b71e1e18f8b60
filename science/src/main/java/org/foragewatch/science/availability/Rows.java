package org.foragewatch.science.availability;

import org.foragewatch.science.availability.StockRecruitment.Scenario;
import org.foragewatch.science.description.Column;
import org.foragewatch.science.description.Column.As;
import org.foragewatch.science.recruitment.YearClasses;
import org.jspecify.annotations.Nullable;

/** The tables of {@code prey-availability}. */
final class Rows {

    private Rows() {}

    /** A range of lengths between two quartiles of the unfished stock; quartiles 0 and 4 are no limit. */
    enum SizeClass {
        SMALL(0, 1),
        SMALL_MEDIUM(1, 2),
        MEDIUM_LARGE(2, 3),
        LARGE(3, 4),
        ALL(0, 4);

        final int from;
        final int to;

        SizeClass(int from, int to) {
            this.from = from;
            this.to = to;
        }
    }

    enum FishingSource {
        MSY,
        NATURAL_MORTALITY
    }

    record Summary(
            @Column(title = "Prey", about = "The id of the prey stock.", as = As.STOCK)
            String stock,

            @Column(
                    title = "Status",
                    about =
                            "The first that holds of too_few_years, gaps (the usable years are not consecutive), constant (recruits or spawners never change) and ok; only an ok stock appears in the other tables.")
            YearClasses.Status status,

            @Column(title = "Years", about = "The number of years in which recruits and spawners are both positive.")
            int n,

            @Column(
                    title = "Stock-recruit curve",
                    about =
                            "Whether the Beverton-Holt fit is flat, curved, or unusable for want of absolute units, a ceiling or a viable unfished stock; blank unless the status is ok.")
            StockRecruitment.@Nullable Shape curve,

            @Column(
                    title = "Reference fishing mortality",
                    unit = "per year",
                    about =
                            "The fishing mortality of the largest equilibrium yield, or natural mortality if there is none; blank unless the status is ok.")
            double fRef,

            @Column(
                    title = "Source of the reference",
                    about = "Which of those two f_ref is; blank unless the status is ok.")
            @Nullable
            FishingSource fSource,

            @Column(
                    title = "Small below",
                    unit = "cm",
                    about =
                            "The first quartile of the unfished stock's lengths, by number; blank unless the status is ok.")
            double lengthQ1,

            @Column(
                    title = "Median length",
                    unit = "cm",
                    about = "The median of the unfished stock's lengths, by number; blank unless the status is ok.")
            double lengthQ2,

            @Column(
                    title = "Large above",
                    unit = "cm",
                    about =
                            "The third quartile of the unfished stock's lengths, by number; blank unless the status is ok.")
            double lengthQ3,

            @Column(title = "Name", about = "The prey's common name, else its name, else its id.")
            String name) {}

    record Depletion(
            @Column(title = "Prey", about = "The id of the prey stock.", as = As.STOCK)
            String stock,

            @Column(
                    title = "Recruitment",
                    about =
                            "Whether the observed recruitments repeat regardless of spawners (independent) or follow the stock-recruit curve.")
            Scenario scenario,

            @Column(
                    title = "Multiple of reference fishing",
                    about = "The simulated fishing mortality over the stock's f_ref.")
            double fMultiplier,

            @Column(title = "Size class", about = "A quarter of the unfished stock by length, or all of it.")
            SizeClass sizeClass,

            @Column(
                    title = "Median biomass",
                    unit = "t",
                    about =
                            "The median over the last cycle of years of the biomass in this class; in tonnes if recruits are individuals.")
            double medianBiomass,

            @Column(
                    title = "Share of unfished biomass",
                    about = "That median over the same without fishing; blank if the unfished median is 0.",
                    as = As.PERCENT)
            double ratio,

            @Column(
                    title = "In a poor year",
                    about =
                            "The 5% quantile over years of biomass over the unfished median, not the median's uncertainty; blank where ratio is.",
                    as = As.PERCENT)
            double ratioP05,

            @Column(
                    title = "In a good year",
                    about = "The 95% quantile over years of biomass over the unfished median; blank where ratio is.",
                    as = As.PERCENT)
            double ratioP95,

            @Column(
                    title = "Years below half",
                    about = "The share of years with under half of the unfished median; blank where ratio is.",
                    as = As.PERCENT)
            double shareBelowHalf) {}

    record Predator(
            @Column(title = "Prey", about = "The id of the prey stock.", as = As.STOCK)
            String stock,

            @Column(
                    title = "Recruitment",
                    about =
                            "Whether the observed recruitments repeat regardless of spawners (independent) or follow the stock-recruit curve.")
            Scenario scenario,

            @Column(
                    title = "Multiple of reference fishing",
                    about = "The simulated fishing mortality over the stock's f_ref.")
            double fMultiplier,

            @Column(title = "Predator", about = "The predator as the prey-sizes table names it.")
            String predatorName,

            @Column(
                    title = "Share of unfished biomass",
                    about =
                            "The median biomass of the lengths that it eats, over the same without fishing; blank if the unfished median is 0.",
                    as = As.PERCENT)
            double ratio,

            @Column(title = "Eats from", unit = "cm", about = "The shortest prey that it eats.")
            double minLengthCm,

            @Column(title = "Eats up to", unit = "cm", about = "The longest prey that it eats.")
            double maxLengthCm) {}

    record Selectivity(
            @Column(title = "Prey", about = "The id of the prey stock.", as = As.STOCK)
            String stock,

            @Column(title = "Age", unit = "years", about = "A modelled age; the last holds all older fish.")
            int age,

            @Column(title = "Mean length", unit = "cm", about = "The von Bertalanffy length at that age.")
            double lengthCm,

            @Column(
                    title = "Exposure to fishing",
                    about = "The share of the full fishing mortality that the age bears; 0 before recruitment.",
                    as = As.PERCENT)
            double selectivity) {}
}
