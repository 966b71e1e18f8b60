package org.foragewatch.formats.geo;

/**
 * The time that one field of a grid stands for, in decimal years.
 *
 * @param end the same as {@code start} for a time stamp without bounds
 */
record Step(double start, double end) {

    boolean isBounded() {
        return end > start;
    }

    double length() {
        return end - start;
    }

    double middle() {
        return (start + end) / 2;
    }
}
