package org.foragewatch.science.robustness;

import org.foragewatch.science.linking.LinkSettings;
import org.foragewatch.science.production.Covariate;
import org.foragewatch.science.settings.Setting;

/** Which effect is examined, and how. */
public record RobustnessSettings(
        LinkSettings linking,

        @Setting(initial = "\"primary-prey\"", about = "The covariate whose effect is examined; sst has no lags")
        Covariate covariate,

        @Setting(
                initial = "0.25",
                min = 0,
                max = 5,
                about =
                        "The smallest theta that matters; an interval inside plus or minus this is called small. A theta of 0.25 multiplies production by 1.28 for each standard deviation of prey")
        double smallestEffect,

        @Setting(initial = "5", min = 0, max = 100, about = "Most years dropped from the end of the window")
        int peels) {}
