package org.foragewatch.science.harvest;

import java.util.List;

/**
 * How one rule did on one prey, over all runs. {@link RuleRow} says what each figure means.
 *
 * @param trajectory the size at the start, and after each year
 */
record Performance(
        Band catches,
        Band catchChange,
        double variability,
        double closed,
        Band preyLeft,
        double belowThird,
        double risk,
        double riskRecent,
        List<Band> trajectory) {

    boolean isPrecautionary(double maxRisk) {
        return risk <= maxRisk && riskRecent <= maxRisk;
    }

    /** Whether it has both more catch and more prey left. */
    boolean dominates(Performance other) {
        return catches.centre() > other.catches.centre() && preyLeft.centre() > other.preyLeft.centre();
    }
}
