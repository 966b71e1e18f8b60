package org.foragewatch.science.breeding;

/** Whether a colony is tested or, in the order of checking, why not. */
enum Status {
    OK,
    NO_PREY,
    TOO_FEW_YEARS,
    CONSTANT,
    NO_CONTRAST
}
