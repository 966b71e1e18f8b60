package org.foragewatch.science.community;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.foragewatch.science.settings.InvalidSettingsException;
import org.foragewatch.science.settings.Setting;
import org.foragewatch.science.support.Parameters;
import org.jspecify.annotations.Nullable;

/** The fishing mortalities to sweep, the one pair of them to follow in detail, and the model. */
public record CommunitySettings(
        @Setting(
                initial =
                        "[0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9, 2.0]",
                min = 0,
                about = "Yearly fishing mortalities of the predator to sweep, increasing; up to 200 values")
        List<Double> predatorFishing,

        @Setting(
                initial = "[0, 0.2, 0.3, 0.5]",
                min = 0,
                about = "Yearly fishing mortalities of forage fish to sweep, increasing; up to 200 values")
        List<Double> forageFishing,

        @Setting(
                initial = "0.5",
                min = 0,
                about = "The scenario's fishing mortality of the predator, unless stocks are named")
        double scenarioPredatorFishing,

        @Setting(
                initial = "0.5",
                min = 0,
                about = "The scenario's fishing mortality of forage fish, unless stocks are named")
        double scenarioForageFishing,

        @Setting(
                about =
                        "The stock whose recent fishing rate is the scenario's predator fishing; give it with forage_stocks")
        @Nullable
        String predatorStock,

        @Setting(
                initial = "[]",
                about =
                        "The stocks whose pooled recent rate is the scenario's forage fishing; give them with predator_stock")
        List<String> forageStocks,

        @Setting(initial = "5", min = 1, about = "Latest years over which the stocks' rates are averaged")
        int recentYears,

        @Setting(about = "Ignore all values after this year") @Nullable
        Integer throughYear,

        Model model) {

    private static final int LONGEST_GRID = 200;

    public CommunitySettings {
        requireGrid("predator_fishing", predatorFishing);
        requireGrid("forage_fishing", forageFishing);
        InvalidSettingsException.require(
                (predatorStock == null) == forageStocks.isEmpty(),
                "predator_stock",
                "and forage_stocks must be given together");
    }

    private static void requireGrid(String setting, List<Double> grid) {
        InvalidSettingsException.require(
                !grid.isEmpty() && grid.size() <= LONGEST_GRID, setting, "must hold 1 to " + LONGEST_GRID + " values");
        InvalidSettingsException.require(
                IntStream.range(1, grid.size()).allMatch(i -> grid.get(i) > grid.get(i - 1)), setting, "must increase");
    }

    /** All that one run depends on, beside its start and its fishing. Biomass is in grams per 333 litres. */
    public record Model(
            @Setting(initial = "200", min = 4, max = 20_000, about = "Years in each run")
            int years,

            @Setting(initial = "120", min = 4, about = "Last years of a run that are averaged; at most years")
            int averageYears,

            @Setting(initial = "1", min = 1, max = 1000, about = "Integration steps in a day")
            int stepsPerDay,

            @Setting(initial = "0.0001", min = 0, about = "Least biomass of each predator stage at the start of a run")
            double seedBiomass,

            @Setting(
                    initial = "0.1",
                    min = 0,
                    about = "Mean biomass below which the predator must be growing to persist")
            double collapseBiomass,

            @Setting(
                    initial = Biology.DEFAULTS,
                    min = 0,
                    byEntry = true,
                    about = "The biology, with rates per day; give only the entries to change")
            Map<String, Double> parameters) {

        public Model {
            InvalidSettingsException.require(averageYears <= years, "average_years", "must be at most years, " + years);
            Biology.check(new Parameters(parameters));
        }

        int stepsPerSeason() {
            return (int) (new Parameters(parameters).get("season_days") * stepsPerDay);
        }
    }
}
