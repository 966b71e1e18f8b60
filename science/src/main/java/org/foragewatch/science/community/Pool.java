package org.foragewatch.science.community;

/** One of the model's variables, with what a Runge-Kutta step and a season's mean must remember about it. */
class Pool {

    /** Where the rates are next evaluated; between steps, the state itself. */
    double biomass;

    private double stepStart;
    private double stepEnd;
    private double seasonStart;
    private double seasonSum;

    final void startSeason() {
        stepStart = biomass;
        stepEnd = biomass;
        seasonStart = biomass;
        seasonSum = 0;
    }

    /**
     * Takes in one of a step's four slopes.
     *
     * @param weight the days for which it counts towards the step
     * @param reach the days from the step's start to the next evaluation
     */
    final void follow(double slope, double weight, double reach) {
        stepEnd += weight * slope;
        biomass = stepStart + reach * slope;
    }

    /** Returns false if the step led to a biomass that is negative or not a number. */
    final boolean endStep() {
        double reached = stepEnd;
        biomass = reached;
        stepStart = reached;
        seasonSum += reached;
        return reached >= 0;
    }

    /** By the trapezoid rule, once that many steps have ended. */
    final double seasonMean(int steps) {
        return (seasonSum + (seasonStart - stepEnd) / 2) / steps;
    }
}
