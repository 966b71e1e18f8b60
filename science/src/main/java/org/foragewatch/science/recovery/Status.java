package org.foragewatch.science.recovery;

/** Whether a row has its numbers, or why not. */
enum Status {
    OK,
    NO_COEXISTENCE,
    NOT_RECOVERED
}
