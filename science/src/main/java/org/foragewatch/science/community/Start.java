package org.foragewatch.science.community;

/** Where a run begins. A community that ends differently from the two has two stable states. */
enum Start {
    ABUNDANT,
    RARE;

    State state() {
        double cod = this == ABUNDANT ? 1 : 0;
        return new State(
                45, 0.4, 0.7, new State.Stages(22, 18, 45, 0, 0), new State.Stages(5 * cod, 6 * cod, 2 * cod, 0, 0));
    }
}
