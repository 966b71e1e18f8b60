package org.foragewatch.science.availability;

import java.util.Collections;
import java.util.List;
import org.foragewatch.science.settings.InvalidSettingsException;
import org.foragewatch.science.settings.Setting;
import org.jspecify.annotations.Nullable;

/** How hard, and for how long, the simulated prey is fished. */
public record AvailabilitySettings(
        @Setting(
                initial = "[0, 0.5, 1]",
                min = 0,
                max = 1000,
                about = "Fishing mortalities, as multiples of each stock's reference, f_ref; up to 100 values")
        List<Double> fMultipliers,

        @Setting(initial = "0.2", above = 0, max = 10, about = "Standard deviation of length at age, over its mean")
        double lengthCv,

        @Setting(initial = "20", min = 0, max = 200, about = "The oldest age, which holds all older fish too")
        int maxAge,

        @Setting(initial = "true", about = "Count fish younger than the recruits as prey")
        boolean preRecruits,

        @Setting(
                initial = "5000",
                min = 1,
                max = 10_000_000,
                about = "Years simulated; at least as many as were observed")
        int years,

        @Setting(initial = "10", min = 4, about = "Fewest years of recruitment that are used")
        int minYears,

        @Setting(about = "Ignore all values after this year") @Nullable
        Integer throughYear,

        @Setting(initial = "[]", about = "Stocks to leave out")
        List<String> exclude) {

    private static final int MOST_MULTIPLIERS = 100;

    public AvailabilitySettings {
        fMultipliers = fMultipliers.stream().distinct().toList();
        InvalidSettingsException.require(
                !fMultipliers.isEmpty() && fMultipliers.size() <= MOST_MULTIPLIERS,
                "f_multipliers",
                "must hold 1 to " + MOST_MULTIPLIERS + " values");
    }

    /** The multiplier that the headline speaks of: 1 if it is simulated, else the largest. */
    double headlineMultiplier() {
        return fMultipliers.contains(1.0) ? 1 : Collections.max(fMultipliers);
    }
}
