package org.foragewatch.science.breeding;

import java.util.List;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.settings.Setting;
import org.jspecify.annotations.Nullable;

/** What counts as scarce prey, and which years and colonies are tested. */
public record BreedingSettings(
        @Setting(
                initial = "0.3333333333333333",
                above = 0,
                max = 1,
                about = "Prey is scarce below this share of its largest value")
        double threshold,

        @Setting(
                initial = "\"paired\"",
                about = "Take prey's largest value from the years paired with breeding success, or from all its years")
        Largest largest,

        @Setting(
                about =
                        "One metric for all prey, such as recruits where chicks are fed young fish; otherwise each prey's abundance")
        @Nullable
        Metric preyMetric,

        @Setting(
                initial = "0",
                min = -2,
                max = 5,
                about =
                        "Years by which prey precedes breeding; -1 suits recruits counted the year after they were eaten")
        int lag,

        @Setting(initial = "12", min = 8, about = "Fewest years that are tested")
        int minYears,

        @Setting(initial = "4", min = 2, about = "Fewest scarce years, and fewest other years")
        int minSide,

        @Setting(
                initial = "0.25",
                above = 0,
                about =
                        "The smallest drop that matters, as a fraction of mean success; an interval inside plus or minus this is called small")
        double smallestDrop,

        @Setting(about = "Ignore all values after this year") @Nullable
        Integer throughYear,

        @Setting(initial = "[]", about = "Colonies to leave out")
        List<String> exclude) {

    /** The years from which prey's largest value is taken. */
    public enum Largest {
        PAIRED,
        ALL
    }
}
