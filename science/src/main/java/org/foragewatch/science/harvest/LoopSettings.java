package org.foragewatch.science.harvest;

import com.fasterxml.jackson.annotation.JsonValue;
import org.foragewatch.science.settings.InvalidSettingsException;
import org.foragewatch.science.settings.Setting;
import org.foragewatch.science.support.Phrases;

/** The conditions under which every rule is tried. */
public record LoopSettings(
        @Setting(initial = "30", min = 2, max = 200, about = "Years simulated")
        int horizon,

        @Setting(initial = "10", min = 0, about = "First simulated years, which are not scored")
        int settlingYears,

        @Setting(
                initial = "\"long-term\"",
                about = "Whether a prey's productivity averages that of its whole series, or of its last 10 years")
        Productivity productivity,

        @Setting(
                initial = "0.3",
                min = 0,
                max = 10,
                about = "Standard deviation of the logarithm of the assessed stock around the true one")
        double assessmentError,

        @Setting(
                initial = "0.5",
                above = -1,
                below = 1,
                about = "Correlation of the assessment's error from one year to the next")
        double assessmentAutocorrelation,

        @Setting(
                initial = "0.9",
                above = 0,
                below = 1,
                about = "Largest share of a stock that a fleet can take in a year")
        double maxRate,

        @Setting(initial = "1000", min = 1, max = 100_000, about = "Simulated futures of each prey")
        int runs,

        @Setting(initial = "1", about = "Seed of the random numbers")
        long seed,

        @Setting(initial = "true", about = "If false, one run is made at the estimates, with no noise and no error")
        boolean uncertainty) {

    /** The years whose mean productivity the future is given. */
    public enum Productivity {
        LONG_TERM,
        RECENT;

        @JsonValue
        public String label() {
            return Phrases.label(this).replace('_', '-');
        }
    }

    public LoopSettings {
        InvalidSettingsException.require(
                horizon - settlingYears >= 2,
                "settling_years",
                "must leave at least 2 of the horizon's %s years to be scored, so be at most %s, not %s"
                        .formatted(horizon, horizon - 2, settlingYears));
    }

    int runsMade() {
        return uncertainty ? runs : 1;
    }

    int scoredYears() {
        return horizon - settlingYears;
    }

    /** The years of all runs of one stock. */
    double runYears() {
        return (double) runsMade() * horizon;
    }
}
