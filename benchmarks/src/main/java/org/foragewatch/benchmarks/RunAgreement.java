package org.foragewatch.benchmarks;

import java.util.List;
import java.util.Locale;
import org.foragewatch.science.support.Phrases;

/**
 * Holds a peer's runs of the community model against ForageWatch's.
 *
 * @param relative how far a biomass may differ, as a fraction
 * @param trend how far the yearly trend may differ
 */
record RunAgreement(double relative, double trend) {

    /** For the same Runge-Kutta steps, which leave only rounding to differ. */
    static final RunAgreement SAME_STEPS = new RunAgreement(1e-6, 1e-9);

    /** For other steps, which move a mean by under 1%. */
    static final RunAgreement OTHER_STEPS = new RunAgreement(0.01, 1e-4);

    private static final List<String> BIOMASSES = List.of(
            "predator_biomass",
            "predator_adults",
            "predator_min",
            "predator_max",
            "forage_biomass",
            "forage_juveniles",
            "forage_resource");

    /** Throws unless every run agrees, and says how closely they do. */
    String check(String peer, List<Row> ourRuns, List<Row> theirRuns) {
        BenchmarkException.require(theirRuns.size() == ourRuns.size(), peer + " made another number of runs");
        double worst = 0;
        for (int i = 0; i < ourRuns.size(); i++) {
            Row ours = ourRuns.get(i);
            Row theirs = theirRuns.get(i);
            for (String column : BIOMASSES) {
                double gap = Math.abs(theirs.number(column) - ours.number(column));
                double fraction = gap == 0 ? 0 : gap / ours.number(column);
                require(fraction <= relative, peer, column, ours, theirs);
                worst = Math.max(worst, fraction);
            }
            require(Math.abs(theirs.number("trend") - ours.number("trend")) <= trend, peer, "trend", ours, theirs);
            require(theirs.text("persists").equalsIgnoreCase(ours.text("persists")), peer, "persists", ours, theirs);
        }
        return String.format(
                Locale.ROOT, "the same in %s, to %.0e relative", Phrases.count(ourRuns.size(), "run"), worst);
    }

    private static void require(boolean agrees, String peer, String column, Row ours, Row theirs) {
        if (!agrees) {
            throw new BenchmarkException(
                    "At predator fishing %s and forage fishing %s, %s is %s for %s and %s for ForageWatch"
                            .formatted(
                                    ours.text("predator_fishing"),
                                    ours.text("forage_fishing"),
                                    column,
                                    theirs.text(column),
                                    peer,
                                    ours.text(column)));
        }
    }
}
