package org.foragewatch.science.harvest;

import org.foragewatch.science.dependence.Effect;
import org.foragewatch.science.description.Column;
import org.foragewatch.science.description.Column.As;
import org.foragewatch.science.support.Verdict;

/** A predator's dependence on its prey, and what may be said of it. */
record PredatorRow(
        @Column(title = "Predator", as = As.STOCK, about = "A predator population that can be fitted.")
        String stock,

        @Column(title = "Status", about = "Whether a change of its growth is given, or the first reason why not.")
        PredatorOutlook.Status status,

        @Column(title = "Verdict", about = "The verdict of dependence, under these settings.")
        Verdict verdict,

        @Column(
                title = "Effect of prey",
                as = As.POINTS,
                about =
                        "What one standard deviation more prey adds to its yearly growth. Blank if it cannot be estimated.")
        double effect,

        @Column(title = "Effect, lower bound", as = As.POINTS, about = "The lower end of the effect's 95% interval.")
        double effectLow,

        @Column(title = "Effect, upper bound", as = As.POINTS, about = "The upper end of the effect's 95% interval.")
        double effectHigh,

        @Column(
                title = "Prey modelled",
                as = As.PERCENT,
                about = "Of its recent prey, the part in stocks that are modelled. No rule changes the rest.")
        double modelledShare,

        @Column(
                title = "In words",
                about = "What closing the fisheries on its modelled prey could bring it, or why that cannot be said.")
        String statement) {

    static PredatorRow of(PredatorOutlook outlook, int recentYears) {
        Effect effect = outlook.effect();
        return new PredatorRow(
                outlook.id(),
                outlook.status(),
                effect.verdict(),
                effect.effect(),
                effect.effectLow(),
                effect.effectHigh(),
                outlook.modelledShare(recentYears),
                Statements.of(outlook));
    }
}
