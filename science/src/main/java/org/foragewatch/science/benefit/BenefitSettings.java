package org.foragewatch.science.benefit;

import java.util.List;
import java.util.Map;
import org.foragewatch.science.linking.LinkSettings;
import org.foragewatch.science.settings.InvalidSettingsException;
import org.foragewatch.science.settings.Setting;

/** Which changes of prey are projected, and how. */
public record BenefitSettings(
        LinkSettings linking,

        @Setting(
                initial = "[0.25, 0.5, 1.0]",
                min = -1,
                about =
                        "Changes of primary prey, as fractions of its recent mean; the headline and the history follow the first")
        List<Double> preyChanges,

        @Setting(initial = "20", min = 1, max = 500, about = "Years projected")
        int horizon,

        @Setting(initial = "5", min = 1, about = "Last years of the window that set the catch rate and the prey level")
        int recentYears,

        @Setting(initial = "1000", min = 1, max = 1_000_000, about = "Draws of the parameters behind each interval")
        int draws,

        @Setting(initial = "1", about = "Seed of the random numbers")
        long seed,

        @Setting(initial = "{}", above = 0, about = "B_MSY of prey stocks, by stock, in the unit of each one's series")
        Map<String, Double> referenceLevels) {

    public BenefitSettings {
        InvalidSettingsException.require(!preyChanges.isEmpty(), "prey_changes", "must hold at least one value");
        preyChanges = preyChanges.stream().distinct().toList();
    }
}
