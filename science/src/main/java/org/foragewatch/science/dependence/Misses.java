package org.foragewatch.science.dependence;

/** How far the forecasts of one year fell short of its production: without prey, and with it in each form. */
record Misses(double withoutPrey, double additive, double capacity, double rate) {

    double withPrey(Form form) {
        return switch (form) {
            case ADDITIVE -> additive;
            case CAPACITY -> capacity;
            case RATE -> rate;
        };
    }
}
