package org.foragewatch.science.community;

/** The predator's fate at one pair of fishing mortalities. */
enum Outcome {
    PERSISTS,
    BISTABLE,
    COLLAPSES;

    static Outcome of(Run fromAbundant, Run fromRare) {
        if (fromRare.persists()) {
            return PERSISTS;
        }
        return fromAbundant.persists() ? BISTABLE : COLLAPSES;
    }
}
