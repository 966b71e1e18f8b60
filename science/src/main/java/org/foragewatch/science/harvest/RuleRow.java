package org.foragewatch.science.harvest;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.foragewatch.science.description.Column;
import org.foragewatch.science.description.Column.As;

/** How one rule did on one prey. */
record RuleRow(
        @Column(title = "Prey", as = As.STOCK, about = "A prey that is modelled.")
        String stock,

        @Column(title = "Rule", about = "The harvest rule's name.")
        String rule,

        @Column(
                title = "Projected catch",
                about = "The mean yearly catch over runs and scored years, in the stock's unit.")
        @JsonProperty("catch")
        double catches,

        @Column(title = "Projected catch, 5%", about = "The mean yearly catch that 5% of runs are below.")
        double catchLow,

        @Column(title = "Projected catch, 95%", about = "The mean yearly catch that 95% of runs are below.")
        double catchHigh,

        @Column(
                title = "Change in catch",
                as = As.PERCENT,
                about =
                        "A run's catch over its catch under current, minus 1: the median over runs. Blank if current takes nothing in some run.")
        double catchChange,

        @Column(title = "Change in catch, 5%", as = As.PERCENT, about = "The change that 5% of runs are below.")
        double catchChangeLow,

        @Column(title = "Change in catch, 95%", as = As.PERCENT, about = "The change that 95% of runs are below.")
        double catchChangeHigh,

        @Column(
                title = "Variability of catch",
                as = As.PERCENT,
                about =
                        "The mean absolute change in catch from one scored year to the next, over the mean catch. Blank if nothing is caught.")
        double variability,

        @Column(title = "Years closed", as = As.PERCENT, about = "The share of scored years without a catch.")
        double closed,

        @Column(
                title = "Prey left",
                as = As.PERCENT,
                about = "A run's mean size over its mean size without fishing: the median over runs.")
        double preyLeft,

        @Column(title = "Prey left, 5%", as = As.PERCENT, about = "The share left that 5% of runs are below.")
        double preyLeftLow,

        @Column(title = "Prey left, 95%", as = As.PERCENT, about = "The share left that 95% of runs are below.")
        double preyLeftHigh,

        @Column(
                title = "Years below a third",
                as = As.PERCENT,
                about = "The share of scored years that end below a third of the largest size on record.")
        double belowThird,

        @Column(title = "Risk", as = As.PERCENT, about = "The share of scored years that end below the stock's limit.")
        double risk,

        @Column(
                title = "Risk at recent productivity",
                as = As.PERCENT,
                about = "The same, if productivity averages that of the last 10 fitted years.")
        double riskRecent,

        @Column(title = "Precautionary", about = "Whether both risks are at most max_risk.")
        boolean precautionary,

        @Column(
                title = "Efficient",
                about = "Whether no other rule that was tried has both more catch and more prey left.")
        boolean efficient,

        @Column(
                title = "Recent catch",
                about =
                        "The stock's observed mean catch in its last recent_years fitted years, to set beside the projected one.")
        double recentCatch) {

    static RuleRow of(StockRow stock, String rule, Performance own, List<Performance> all, double maxRisk) {
        return new RuleRow(
                stock.stock(),
                rule,
                own.catches().centre(),
                own.catches().low(),
                own.catches().high(),
                own.catchChange().centre(),
                own.catchChange().low(),
                own.catchChange().high(),
                own.variability(),
                own.closed(),
                own.preyLeft().centre(),
                own.preyLeft().low(),
                own.preyLeft().high(),
                own.belowThird(),
                own.risk(),
                own.riskRecent(),
                own.isPrecautionary(maxRisk),
                all.stream().noneMatch(other -> other.dominates(own)),
                stock.estimates().recentCatch());
    }
}
