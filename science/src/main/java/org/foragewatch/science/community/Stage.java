package org.foragewatch.science.community;

import org.foragewatch.science.support.Parameters;

/** The fish of one species and size. Rates are daily, and per unit of their biomass. */
final class Stage extends Pool {

    private final double ingestion;
    private final double assimilation;
    private final double maintenance;
    private final double mortality;

    /** What the latest meal leaves for growth and spawn. */
    double surplus;

    /** From all causes, at the latest meal. */
    double death;

    Stage(Parameters parameters, String key, double fishing, double biomass) {
        this.biomass = biomass;
        ingestion = parameters.get("ingestion_" + key);
        assimilation = ingestion * parameters.get("efficiency_" + key);
        maintenance = parameters.get("maintenance_" + key);
        mortality = parameters.get("mortality_" + key) + fishing;
    }

    /** The most that the whole stage can eat in a day. */
    double appetite() {
        return ingestion * biomass;
    }

    /** Sets the rates from its satiation, between 0 and 1. A meal that does not pay for maintenance kills. */
    void feed(double satiation) {
        double net = assimilation * satiation - maintenance;
        // A branch that the processor predicts is quicker than Math.max, which must also order NaN and negative zero.
        if (net > 0) {
            surplus = net;
            death = mortality;
        } else {
            surplus = 0;
            death = mortality - net;
        }
    }
}
