package org.foragewatch.science.community;

/** The model's 13 variables, at one moment or on average. */
record State(double forageFood, double juvenileCodFood, double adultCodFood, Stages forage, Stages cod) {

    /** With each stage of cod raised to at least that biomass. */
    State seeded(double least) {
        Stages raised = new Stages(
                Math.max(cod.juveniles, least),
                Math.max(cod.small, least),
                Math.max(cod.large, least),
                cod.smallStore,
                cod.largeStore);
        return new State(forageFood, juvenileCodFood, adultCodFood, forage, raised);
    }

    boolean isFinite() {
        return Double.isFinite(forageFood + juvenileCodFood + adultCodFood + forage.total() + cod.total());
    }

    /** One species: juveniles, small and large adults, and what each adult stage has stored for spawning. */
    record Stages(double juveniles, double small, double large, double smallStore, double largeStore) {

        double adults() {
            return small + large + smallStore + largeStore;
        }

        double total() {
            return juveniles + adults();
        }
    }
}
