package org.foragewatch.science.decline;

import java.util.List;
import org.foragewatch.science.settings.InvalidSettingsException;
import org.foragewatch.science.settings.Setting;
import org.jspecify.annotations.Nullable;

/** How each predator's worst decline is found. */
public record DeclineSettings(
        @Setting(
                initial = "\"ratio\"",
                about =
                        "Judge a window by its last size over its first, by its slope, or by that ratio after smoothing")
        Method method,

        @Setting(initial = "5", min = 2, about = "Fewest years in a window, both ends counted; at most longest")
        int shortest,

        @Setting(initial = "15", min = 2, about = "Most years in a window, both ends counted")
        int longest,

        @Setting(initial = "21", min = 9, about = "Fewest usable years that a predator needs")
        int minYears,

        @Setting(about = "Ignore all values after this year") @Nullable
        Integer throughYear,

        @Setting(initial = "[]", about = "Predators to leave out of the regressions; their windows are still listed")
        List<String> exclude) {

    public DeclineSettings {
        InvalidSettingsException.require(shortest <= longest, "shortest", "must be at most longest, " + longest);
    }

    /** How a window is scored. */
    public enum Method {
        RATIO,
        SLOPE,
        SMOOTH
    }
}
