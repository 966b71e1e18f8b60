package org.foragewatch.science.recovery;

/** The yearly harvest rates h_x and h_p. */
record Harvest(double prey, double predator) {

    static final Harvest NONE = new Harvest(0, 0);
}
