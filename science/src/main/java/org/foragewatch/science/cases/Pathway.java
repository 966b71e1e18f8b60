package org.foragewatch.science.cases;

/** The order in which a predator and its prey came back. */
enum Pathway {
    SYNCHRONOUS,
    PREDATOR_FIRST,
    PREY_FIRST;

    /** The pathway of a predator whose depletion ended {@code lag} years after its prey's. */
    static Pathway of(int lag, int syncWindow) {
        if (Math.abs(lag) <= syncWindow) {
            return SYNCHRONOUS;
        }
        return lag > 0 ? PREY_FIRST : PREDATOR_FIRST;
    }

    /** Whether the recoveries that define it were seen, and are not merely the ends of the series. */
    boolean wasObserved(Rows.Period predator, Rows.Period prey) {
        return switch (this) {
            case SYNCHRONOUS -> predator.recovered() && prey.recovered();
            case PREDATOR_FIRST -> predator.recovered();
            case PREY_FIRST -> prey.recovered();
        };
    }
}
