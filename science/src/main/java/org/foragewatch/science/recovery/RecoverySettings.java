package org.foragewatch.science.recovery;

import java.util.List;
import java.util.Map;
import org.foragewatch.science.settings.InvalidSettingsException;
import org.foragewatch.science.settings.Setting;
import org.foragewatch.science.support.Parameters;
import org.jspecify.annotations.Nullable;

/** The predator-prey model, what counts as recovered, the grid of sensitivity, and the stocks that lend their rates. */
public record RecoverySettings(
        @Setting(
                initial = Model.DEFAULTS,
                min = 0,
                max = 1e9,
                byEntry = true,
                about =
                        "The model, with rates per year; give only the entries to change. r_x, k_x, k_p, a_x and c must be above 0")
        Map<String, Double> parameters,

        Rules rules,

        @Setting(initial = "50", above = 0, max = 100_000, about = "Years that the trajectories cover")
        double plotYears,

        Grid grid,

        @Setting(about = "The stock whose recent fishing rate replaces h_p") @Nullable
        String predatorStock,

        @Setting(initial = "[]", about = "The stocks whose mean recent fishing rate replaces h_x")
        List<String> preyStocks,

        @Setting(initial = "5", min = 1, about = "Latest available rates that are averaged for each stock")
        int recentYears,

        @Setting(about = "Ignore all values after this year") @Nullable
        Integer throughYear,

        @Setting(initial = "[]", about = "Stocks whose series are ignored")
        List<String> exclude) {

    public RecoverySettings {
        Model.check(new Parameters(parameters));
    }

    /** When the second fishery closes, and when the community counts as recovered. */
    public record Rules(
            @Setting(
                    initial = "0.1",
                    above = 0,
                    below = 1,
                    about = "Relative distance from an equilibrium that counts as reaching it")
            double band,

            @Setting(
                    min = 0,
                    about = "Years between the closures; unset, the second waits for the first species to rebuild")
            @Nullable
            Double lagYears,

            @Setting(initial = "1000", min = 0, max = 100_000, about = "Years within which a recovery must come")
            double horizonYears) {}

    /** The cells of the table {@code sensitivity}. Camel case cannot spell the setting {@code r_x_values}. */
    public record Grid(
            @Setting(
                    initial = "[0.7, 0.3, 0.2]",
                    above = 0,
                    below = 1,
                    about =
                            "Shares of their unfished sizes that both species start at in the table sensitivity, which has at most 100,000 cells")
            List<Double> depletionLevels,

            @Setting(
                    initial = "[0.5, 0.6, 0.7, 0.8, 0.9, 1.0, 1.1, 1.2, 1.3, 1.4, 1.5]",
                    above = 0,
                    max = 1e9,
                    about = "Growth rates of the prey to try in the table sensitivity")
            List<Double> r_x_values,

            @Setting(
                    initial = "[0.02, 0.03, 0.04, 0.05]",
                    above = 0,
                    max = 1e9,
                    about = "Attack rates of the predator to try in the table sensitivity")
            List<Double> attackValues) {

        private static final int MOST_CELLS = 100_000;

        public Grid {
            depletionLevels = depletionLevels.stream().distinct().toList();
            r_x_values = r_x_values.stream().distinct().toList();
            attackValues = attackValues.stream().distinct().toList();
            InvalidSettingsException.require(
                    (double) depletionLevels.size() * r_x_values.size() * attackValues.size() <= MOST_CELLS,
                    "depletion_levels",
                    "by r_x_values by attack_values must make at most " + MOST_CELLS + " cells");
        }

        int cells() {
            return depletionLevels.size() * r_x_values.size() * attackValues.size();
        }
    }
}
