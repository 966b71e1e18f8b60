package org.foragewatch.science.harvest;

import static org.foragewatch.science.settings.InvalidSettingsException.require;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.linking.LinkSettings;
import org.foragewatch.science.production.Covariate;
import org.foragewatch.science.settings.Setting;

/** Which rules are tried, on which prey, and how they are judged. */
public record HarvestSettings(
        LinkSettings linking,

        @Setting(
                initial = HarvestSettings.RULES,
                about = "Up to 20 rules by name, tried beside none and current. Each has any of the numbers current,"
                        + " msy, cutoff, full, leave_limit and leave_largest, which are 0 unless given")
        Map<String, HarvestRule> rules,

        LoopSettings loop,

        @Setting(
                initial = "{}",
                above = 0,
                about = "Size below which a prey is at risk, by stock, in the unit of its series; otherwise the"
                        + " dataset's Blim, or else a fifth of capacity")
        Map<String, Double> limits,

        @Setting(
                initial = "0.05",
                min = 0,
                max = 1,
                about = "Largest share of years below the limit that counts as precautionary")
        double maxRisk,

        @Setting(initial = "20", min = 10, about = "Fewest years from which a prey is modelled")
        int minPreyYears,

        @Setting(initial = "5", min = 1, about = "Last years that set the current fishing rate and recent sizes")
        int recentYears,

        @Setting(initial = "\"primary-prey\"", about = "The prey that a predator's growth is related to")
        PreySum covariate,

        @Setting(initial = "0.55", above = 0, max = 1, about = "Shape p of the predators' production curve")
        double shape,

        @Setting(initial = "0.02", above = 0, about = "Smallest change of a predator's yearly growth that matters")
        double smallestChange) {

    static final String RULES = """
            {"less": {"current": 0.5},
             "more": {"current": 1.5},
             "half_msy": {"msy": 0.5},
             "msy": {"msy": 1},
             "hockey_stick": {"msy": 0.5, "cutoff": 0.4, "full": 1},
             "escapement": {"msy": 1, "leave_limit": 1.5},
             "third_for_birds": {"msy": 1, "leave_largest": 0.3333333333333333}}""";

    private static final int MOST_RULES = 20;
    private static final int LONGEST_NAME = 60;
    private static final List<NamedRule> ALWAYS_TRIED = List.of(NamedRule.NONE, NamedRule.CURRENT);

    /** The covariates that a harvest rule can change. */
    public enum PreySum {
        PRIMARY_PREY(Covariate.PRIMARY_PREY),
        COMPOSITE_PREY(Covariate.COMPOSITE_PREY);

        final Covariate covariate;

        PreySum(Covariate covariate) {
            this.covariate = covariate;
        }

        @JsonValue
        public String label() {
            return covariate.label();
        }
    }

    public HarvestSettings {
        require(rules.size() <= MOST_RULES, "rules", "must hold at most " + MOST_RULES + " rules, not " + rules.size());
        for (String name : rules.keySet()) {
            require(
                    !name.isBlank() && name.length() <= LONGEST_NAME,
                    "rules",
                    "must each have a name of 1 to " + LONGEST_NAME + " characters");
            require(
                    ALWAYS_TRIED.stream().noneMatch(always -> always.name().equalsIgnoreCase(name.strip())),
                    "rules." + name,
                    "is always tried and cannot be redefined; leave it out, or give your rule another name");
        }
        Set<String> stocks = new HashSet<>();
        limits.keySet().forEach(stock -> require(stocks.add(Stock.key(stock)), "limits", "names " + stock + " twice"));
    }

    /** Every rule that is tried, in the tables' order. */
    List<NamedRule> allRules() {
        return Stream.concat(
                        ALWAYS_TRIED.stream(),
                        rules.entrySet().stream().map(entry -> new NamedRule(entry.getKey(), entry.getValue())))
                .toList();
    }
}
