package org.foragewatch.science.harvest;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.foragewatch.science.dependence.Effect;
import org.foragewatch.science.description.Column;
import org.foragewatch.science.description.Column.As;
import org.foragewatch.science.support.Verdict;

/** What one rule, on one prey or on all, could mean for a predator. */
record EffectRow(
        @Column(title = "Predator", as = As.STOCK, about = "A predator with at least one prey that is modelled.")
        String predator,

        @Column(
                title = "Rule applied to",
                as = As.STOCK,
                about =
                        "The prey that follows the rule while the others are fished as now, or all for every modelled prey at once.")
        String prey,

        @Column(title = "Rule", about = "The harvest rule's name.")
        String rule,

        @Column(
                title = "Change in prey",
                unit = "standard deviations",
                about =
                        "Its mean prey under the rule minus that under current, each kept within the range in which the predator was observed.")
        double preyChange,

        @JsonUnwrapped Gain gain,

        @Column(
                title = "Years outside the range",
                as = As.PERCENT,
                about =
                        "The share of scored years whose prey lies outside the range in which the predator was observed.")
        double capped,

        @Column(
                title = "Range of prey",
                about = "Whether that share is above a quarter. The change of growth does not cover those years.")
        boolean oftenCapped,

        @Column(
                title = "On all its modelled prey",
                about = "Whether the rule acts on every modelled prey of this predator: its only one, or all.")
        boolean onAllPrey,

        @Column(title = "Status", about = "The predator's status. Changes of growth are blank unless it is ok.")
        PredatorOutlook.Status status,

        @Column(title = "Unit", about = "The unit of the predator's size, and so of production_most.")
        String unit) {

    /** The share of years outside the observed range above which a reader is warned. */
    static final double OFTEN = 0.25;

    /** What a change of prey does to a predator. Each has the sign of that change, so fishing never counts as a help. */
    record Gain(
            @Column(
                    title = "Change in yearly growth",
                    as = As.POINTS,
                    about = "The effect times the change in prey. Blank unless the verdict is positive.")
            double growthChange,

            @Column(
                    title = "Least change in growth",
                    as = As.POINTS,
                    about = "The same for the effect's lower bound, or 0 if that is negative.")
            double growthLeast,

            @Column(
                    title = "Greatest change in growth",
                    as = As.POINTS,
                    about = "The same for the effect's upper bound: a gain with more prey, and a loss with less.")
            double growthMost,

            @Column(
                    title = "Greatest change in production",
                    about = "The greatest change in growth times the predator's recent size, a year, in its own unit.")
            double productionMost) {

        static final Gain BLANK = new Gain(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

        static Gain of(Effect effect, double preyChange, double predatorSize) {
            return new Gain(
                    effect.verdict() == Verdict.POSITIVE ? effect.effect() * preyChange : Double.NaN,
                    effect.effectLow() > 0 ? effect.effectLow() * preyChange : 0,
                    effect.effectHigh() * preyChange,
                    effect.effectHigh() * preyChange * predatorSize);
        }
    }
}
