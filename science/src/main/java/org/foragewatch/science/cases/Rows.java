package org.foragewatch.science.cases;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tables of {@code recovery-cases}. */
final class Rows {

    private Rows() {}

    enum Status {
        OK,
        INSUFFICIENT_DATA
    }

    enum Source {
        GIVEN,
        MEAN
    }

    enum Subset {
        ALL,
        SETTLED,
        WITHOUT_SPECIES
    }

    record Summary(
            String stock,
            int years,
            Status status,
            double reference,
            @Nullable Source referenceSource,
            String name) {}

    record Period(String stock, int start, int end, boolean recovered) {}

    record Case(
            String scheme,
            String predator,
            String prey,
            int predatorStart,
            int preyStart,
            int predatorEnd,
            int preyEnd,
            int overlap,
            int lag,
            Pathway pathway,
            boolean settled,
            String predatorName,
            String preyName) {}

    record Tally(
            String scheme,
            Subset subset,
            int cases,
            int synchronous,
            int predatorFirst,
            int preyFirst,
            double chi2Two,
            double pTwo,
            double chi2Three,
            double pThree) {

        static Tally of(String scheme, Subset subset, List<Case> cases) {
            List<Pathway> pathways = cases.stream().map(Case::pathway).toList();
            int synchronous = Collections.frequency(pathways, Pathway.SYNCHRONOUS);
            int predatorFirst = Collections.frequency(pathways, Pathway.PREDATOR_FIRST);
            int preyFirst = Collections.frequency(pathways, Pathway.PREY_FIRST);
            EqualShares two = EqualShares.test(synchronous, predatorFirst + preyFirst);
            EqualShares three = EqualShares.test(synchronous, predatorFirst, preyFirst);
            return new Tally(
                    scheme,
                    subset,
                    cases.size(),
                    synchronous,
                    predatorFirst,
                    preyFirst,
                    two.chi2(),
                    two.p(),
                    three.chi2(),
                    three.p());
        }
    }
}
