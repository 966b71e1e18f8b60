package org.foragewatch.science.community;

/**
 * The model's 13 variables, or their rates of change. It is mutable, and has fields instead of an array, so that a step
 * allocates nothing, checks no bounds and runs no loops.
 */
final class State {

    double forageFood;
    double juvenileCodFood;
    double adultCodFood;
    final Stages forage = new Stages();
    final Stages cod = new Stages();

    /** The resources {@code rs, rj, ra}, then the stages {@code sj, sa, sb} and {@code cj, ca, cb}, with empty stores. */
    static State of(double... biomass) {
        State state = new State();
        state.forageFood = biomass[0];
        state.juvenileCodFood = biomass[1];
        state.adultCodFood = biomass[2];
        state.forage.juveniles = biomass[3];
        state.forage.small = biomass[4];
        state.forage.large = biomass[5];
        state.cod.juveniles = biomass[6];
        state.cod.small = biomass[7];
        state.cod.large = biomass[8];
        return state;
    }

    /** Becomes {@code base + weight * change}; either may be this state. */
    void setSum(State base, double weight, State change) {
        forageFood = base.forageFood + weight * change.forageFood;
        juvenileCodFood = base.juvenileCodFood + weight * change.juvenileCodFood;
        adultCodFood = base.adultCodFood + weight * change.adultCodFood;
        forage.setSum(base.forage, weight, change.forage);
        cod.setSum(base.cod, weight, change.cod);
    }

    void add(double weight, State change) {
        setSum(this, weight, change);
    }

    State copy() {
        State copy = new State();
        copy.add(1, this);
        return copy;
    }

    /** Whether every biomass is finite and not negative. */
    boolean isPossible() {
        return forageFood >= 0
                && juvenileCodFood >= 0
                && adultCodFood >= 0
                && forage.noneNegative()
                && cod.noneNegative()
                && Double.isFinite(forageFood + juvenileCodFood + adultCodFood + forage.total() + cod.total());
    }

    /** One species: juveniles, small and large adults, and what each adult stage has stored for spawning. */
    static final class Stages {
        double juveniles;
        double small;
        double large;
        double smallStore;
        double largeStore;

        double adults() {
            return small + large + smallStore + largeStore;
        }

        double total() {
            return juveniles + adults();
        }

        void spawn() {
            juveniles += smallStore + largeStore;
            smallStore = 0;
            largeStore = 0;
        }

        void raiseTo(double least) {
            juveniles = Math.max(juveniles, least);
            small = Math.max(small, least);
            large = Math.max(large, least);
        }

        private void setSum(Stages base, double weight, Stages change) {
            juveniles = base.juveniles + weight * change.juveniles;
            small = base.small + weight * change.small;
            large = base.large + weight * change.large;
            smallStore = base.smallStore + weight * change.smallStore;
            largeStore = base.largeStore + weight * change.largeStore;
        }

        private boolean noneNegative() {
            return juveniles >= 0 && small >= 0 && large >= 0 && smallStore >= 0 && largeStore >= 0;
        }
    }
}
