package org.foragewatch.science.recruitment;

import java.util.List;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.settings.Setting;
import org.jspecify.annotations.Nullable;

/** How recruits are paired with spawners, and how regimes are found. */
public record RecruitmentSettings(
        @Setting(initial = "10", min = 2, about = "Fewest years in a regime")
        int minSegment,

        @Setting(initial = "6", min = 0, max = 1e9, about = "Deviance that a break between regimes must save")
        double penalty,

        @Setting(initial = "false", about = "Count each break as a parameter in the AIC")
        boolean countBreakpoints,

        @Setting(initial = "0", min = 0, about = "Years by which spawners precede their recruits")
        int recruitLag,

        @Setting(
                about =
                        "The metric that measures spawners, for all stocks; unset, each stock's column spawner_metric, else ssb, else biomass")
        @Nullable
        Metric spawnerMetric,

        @Setting(initial = "10", min = 4, about = "Fewest years that are fitted")
        int minYears,

        @Setting(about = "Ignore all values after this year") @Nullable
        Integer throughYear,

        @Setting(initial = "[]", about = "Stocks to leave out")
        List<String> exclude) {}
