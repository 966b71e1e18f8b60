package org.foragewatch.science.cases;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.settings.InvalidSettingsException;
import org.foragewatch.science.settings.Setting;
import org.jspecify.annotations.Nullable;

/** When a stock counts as depleted and as recovered, and which joint depletions count as cases. */
public record CasesSettings(
        @Setting(initial = "{}", about = "Each stock's B_MSY, in the unit of its series; without one, its mean is used")
        Map<String, Double> referenceLevels,

        @Setting(initial = "{}", min = 0, max = 100, about = "Each stock's trophic level")
        Map<String, Double> trophicLevels,

        @Setting(initial = "false", about = "Measure every stock against its own mean")
        boolean useMeanReference,

        @Setting(
                initial = "0.5",
                above = 0,
                about = "Share of the reference below which a stock is depleted; at most recovered_at")
        double depletedBelow,

        @Setting(initial = "1", above = 0, about = "Share of the reference at which a stock has recovered")
        double recoveredAt,

        @Setting(initial = "1", min = 1, about = "Successive observations for which a recovery must hold")
        int sustainYears,

        @Setting(initial = "10", min = 1, about = "Fewest values that a stock needs")
        int minYears,

        @Setting(
                initial = CasesSettings.SCHEMES,
                about =
                        "Up to 20 named rules for cases, each with min_overlap, min_trophic_gap and sync_window. Giving it replaces them all, and a rule left out takes moderate's default")
        Map<String, Scheme> schemes,

        @Setting(initial = "[\"Gadus morhua\"]", about = "Species left out of the subset without_species")
        List<String> dropSpecies,

        @Setting(about = "Ignore all values after this year") @Nullable
        Integer throughYear,

        @Setting(initial = "[]", about = "Stocks to leave out")
        List<String> exclude) {

    static final String SCHEMES = """
            {"inclusive": {"min_overlap": 1, "min_trophic_gap": 0.1, "sync_window": 0},
             "moderate": {"min_overlap": 3, "min_trophic_gap": 0.5, "sync_window": 3},
             "strict": {"min_overlap": 5, "min_trophic_gap": 1, "sync_window": 5}}""";
    private static final int MOST_SCHEMES = 20;

    public CasesSettings {
        InvalidSettingsException.require(
                depletedBelow <= recoveredAt, "depleted_below", "must be at most recovered_at, " + recoveredAt);
        InvalidSettingsException.require(
                !schemes.isEmpty() && schemes.size() <= MOST_SCHEMES,
                "schemes",
                "must hold 1 to " + MOST_SCHEMES + " schemes");
        requireOneEntryEach("reference_levels", referenceLevels);
        requireOneEntryEach("trophic_levels", trophicLevels);
    }

    /** The scheme that the headline speaks of: {@code moderate}, or without it the first by name. */
    String headlineScheme() {
        return schemes.containsKey("moderate") ? "moderate" : Collections.min(schemes.keySet());
    }

    private static void requireOneEntryEach(String setting, Map<String, Double> byStock) {
        Set<String> seen = new HashSet<>();
        for (String stock : byStock.keySet()) {
            InvalidSettingsException.require(seen.add(Stock.key(stock)), setting, "names " + stock + " twice");
        }
    }

    /** Which joint depletions are cases, and which recoveries are simultaneous. */
    public record Scheme(
            @Setting(initial = "3", min = 0, about = "Fewest years for which both were depleted")
            int minOverlap,

            @Setting(initial = "0.5", about = "Least lead of the predator's trophic level")
            double minTrophicGap,

            @Setting(initial = "3", min = 0, about = "Most years between recoveries that count as synchronous")
            int syncWindow) {}
}
