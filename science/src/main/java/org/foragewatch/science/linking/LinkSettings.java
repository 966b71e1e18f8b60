package org.foragewatch.science.linking;

import java.util.List;
import org.foragewatch.science.settings.Setting;
import org.jspecify.annotations.Nullable;

/** Which links are made, and which years of which predators are fitted. */
public record LinkSettings(
        @Setting(
                initial = "\"both\"",
                about = "Use curated links, derived links, or both: derive only for predators with no curated link")
        Source linkSource,

        @Setting(
                initial = "0.2",
                min = 0,
                max = 1,
                about = "Least share of forage species in a diet for links to be derived")
        double minForageShare,

        @Setting(initial = "0.1", min = 0, max = 1, about = "Least share of one prey taxon for it to be linked")
        double minPreyShare,

        @Setting(initial = "10", min = 5, about = "Fewest years with both production and prey that are fitted")
        int minYears,

        @Setting(initial = "0", min = 0, max = 5, about = "Years by which prey precedes production")
        int lag,

        @Setting(about = "Ignore all values after this year") @Nullable
        Integer throughYear,

        @Setting(initial = "[]", about = "Predators to leave out of the fits; their links are still listed and audited")
        List<String> exclude) {

    /** Where links come from. */
    public enum Source {
        CURATED,
        DERIVED,
        BOTH
    }
}
