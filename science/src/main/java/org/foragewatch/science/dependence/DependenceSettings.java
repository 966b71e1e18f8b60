package org.foragewatch.science.dependence;

import org.foragewatch.science.linking.LinkSettings;
import org.foragewatch.science.production.Covariate;
import org.foragewatch.science.settings.Setting;

/** Which effect is estimated, on which curve, and how large it must be to matter. */
public record DependenceSettings(
        LinkSettings linking,

        @Setting(initial = "\"primary-prey\"", about = "The covariate whose effect on growth is estimated")
        Covariate covariate,

        @Setting(
                initial = "0.55",
                above = 0,
                max = 1,
                about = "Shape of the production curve: 1 is Schaefer's, and near 0 is Fox's")
        double shape,

        @Setting(
                initial = "0.02",
                above = 0,
                about = "The smallest change in yearly growth that matters; an interval inside plus or minus this"
                        + " is called small")
        double smallestChange) {}
