package org.foragewatch.science.data;

/** How much a prey matters to its predator. */
public enum Role {
    PRIMARY,
    SECONDARY
}
