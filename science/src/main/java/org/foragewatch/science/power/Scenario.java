package org.foragewatch.science.power;

import org.foragewatch.science.power.PowerSettings.Design;

/**
 * One cell of the power grid.
 *
 * @param sigma NaN in the calibrated design, where each population has its own
 */
record Scenario(Design design, double theta, double sigma) {

    boolean published() {
        return design == Design.PUBLISHED;
    }
}
