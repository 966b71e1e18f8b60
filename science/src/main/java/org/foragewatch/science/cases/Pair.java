package org.foragewatch.science.cases;

import java.util.ArrayList;
import java.util.List;
import org.foragewatch.science.data.SeriesId;
import org.foragewatch.science.support.Selection;

/** A linked predator and prey. */
record Pair(Member.Assessment predator, Member.Assessment prey) {

    /** Every period of the predator with every period of the prey that the scheme accepts. */
    List<Rows.Case> cases(String name, CasesSettings.Scheme scheme) {
        if (!predator.member().feedsAbove(prey.member(), scheme.minTrophicGap())) {
            return List.of();
        }
        List<Rows.Case> cases = new ArrayList<>();
        for (Rows.Period above : predator.periods()) {
            for (Rows.Period below : prey.periods()) {
                int overlap = Math.min(above.end(), below.end()) - Math.max(above.start(), below.start());
                if (overlap >= scheme.minOverlap()) {
                    int lag = above.end() - below.end();
                    Pathway pathway = Pathway.of(lag, scheme.syncWindow());
                    cases.add(new Rows.Case(
                            name,
                            above.stock(),
                            below.stock(),
                            above.start(),
                            below.start(),
                            above.end(),
                            below.end(),
                            overlap,
                            lag,
                            pathway,
                            pathway.wasObserved(above, below),
                            predator.summary().name(),
                            prey.summary().name()));
                }
            }
        }
        return cases;
    }

    boolean hasDroppedSpecies() {
        return predator.member().ofDroppedSpecies() || prey.member().ofDroppedSpecies();
    }

    boolean isAssessed() {
        return predator.summary().status() == Rows.Status.OK && prey.summary().status() == Rows.Status.OK;
    }

    List<SeriesId> series() {
        return Selection.ids(predator.member().size(), prey.member().size());
    }
}
