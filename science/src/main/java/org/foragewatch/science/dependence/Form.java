package org.foragewatch.science.dependence;

/** How prey acts on production: what its z-score multiplies. */
enum Form {
    /** Size B, so that prey adds to growth per head at any size. The verdict uses this form. */
    ADDITIVE,
    /** {@code B^(1+p)}, so that prey changes the carrying capacity alone. */
    CAPACITY,
    /** The production fitted without prey, so that prey changes the growth rate alone. */
    RATE
}
