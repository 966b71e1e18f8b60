package org.foragewatch.science.harvest;

import org.foragewatch.science.settings.Setting;

/** How a year's catch follows from the stock that the assessment sees. A rule of six zeros takes nothing. */
public record HarvestRule(
        @Setting(initial = "0", min = 0, about = "Fishing rate, as a multiple of the recent one")
        double current,

        @Setting(initial = "0", min = 0, about = "Fishing rate, as a multiple of F_MSY; it adds to current")
        double msy,

        @Setting(initial = "0", min = 0, about = "Share of capacity below which fishing stops")
        double cutoff,

        @Setting(initial = "0", min = 0, about = "Share of capacity from which the whole rate applies")
        double full,

        @Setting(initial = "0", min = 0, about = "Stock to leave in the sea, as a multiple of its limit")
        double leaveLimit,

        @Setting(initial = "0", min = 0, about = "Stock to leave in the sea, as a share of the largest on record")
        double leaveLargest) {

    static final HarvestRule NONE = new HarvestRule(0, 0, 0, 0, 0, 0);
    static final HarvestRule CURRENT = new HarvestRule(1, 0, 0, 0, 0, 0);

    /** The share of the whole rate, from 0 to 1, that applies to a stock seen at that share of its capacity. */
    double ramp(double shareOfCapacity) {
        if (full <= cutoff) {
            return shareOfCapacity >= cutoff ? 1 : 0;
        }
        return Math.max(0, Math.min(1, (shareOfCapacity - cutoff) / (full - cutoff)));
    }

    /** Whether the rate depends on the stock at all. */
    boolean ramps() {
        return cutoff > 0 || full > 0;
    }
}
