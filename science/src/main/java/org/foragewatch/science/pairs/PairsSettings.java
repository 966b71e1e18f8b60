package org.foragewatch.science.pairs;

import java.util.List;
import org.foragewatch.science.settings.Setting;
import org.jspecify.annotations.Nullable;

/** How a predator's growth is regressed on one prey. */
public record PairsSettings(
        @Setting(initial = "0", min = 0, about = "Years by which prey precedes the predator's response")
        int lag,

        @Setting(initial = "\"per_capita\"", about = "Surplus production per unit of the predator's size, or in all")
        Response response,

        @Setting(initial = "0.05", min = 1e-9, below = 1, about = "Significance level")
        double alpha,

        @Setting(initial = "8", min = 3, about = "Fewest years that are fitted")
        int minYears,

        @Setting(about = "Ignore all values after this year") @Nullable
        Integer throughYear,

        @Setting(initial = "[]", about = "Stocks whose links are left out, as predator or as prey")
        List<String> exclude) {

    /** What is regressed on prey. */
    public enum Response {
        PER_CAPITA,
        SURPLUS_PRODUCTION
    }
}
