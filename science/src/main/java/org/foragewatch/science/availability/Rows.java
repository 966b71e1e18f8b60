package org.foragewatch.science.availability;

import org.foragewatch.science.availability.StockRecruitment.Scenario;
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
            String stock,
            YearClasses.Status status,
            int n,
            StockRecruitment.@Nullable Shape curve,
            double fRef,
            @Nullable FishingSource fSource,
            double lengthQ1,
            double lengthQ2,
            double lengthQ3,
            String name) {}

    record Depletion(
            String stock,
            Scenario scenario,
            double fMultiplier,
            SizeClass sizeClass,
            double medianBiomass,
            double ratio,
            double ratioP05,
            double ratioP95,
            double shareBelowHalf) {}

    record Predator(
            String stock,
            Scenario scenario,
            double fMultiplier,
            String predatorName,
            double ratio,
            double minLengthCm,
            double maxLengthCm) {}

    record Selectivity(String stock, int age, double lengthCm, double selectivity) {}
}
