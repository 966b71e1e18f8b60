package org.foragewatch.science.community;

import org.foragewatch.science.support.Parameters;

/** How one species turns food into growth, maturation and spawn, under a given fishing mortality. */
final class Species {

    final Stage juveniles;
    final Stage small;
    final Stage large;
    private final double kappa;
    private final Maturation toSmall;
    private final Maturation toLarge;

    /** For the stages whose keys start with that letter, fished at that mortality a year. */
    Species(Parameters parameters, String letter, double fishing) {
        double daily = fishing / parameters.get("season_days");
        juveniles = Stage.of(parameters, letter + "j", daily * parameters.get("retention_" + letter + "j"));
        small = Stage.of(parameters, letter + "a", daily);
        large = Stage.of(parameters, letter + "b", daily);
        kappa = parameters.get("kappa_" + letter + "a");
        toSmall = new Maturation(parameters.get("size_ratio_" + letter + "j"));
        toLarge = new Maturation(parameters.get("size_ratio_" + letter + "a"));
    }

    /** Writes the stages' rates of change, given each one's satiation, from 0 to 1, and its mortality from predators. */
    void change(
            State.Stages at,
            State.Stages rates,
            double fedJ,
            double fedA,
            double fedB,
            double eatenJ,
            double eatenA,
            double eatenB) {
        double netJ = juveniles.netProduction(fedJ);
        double netA = small.netProduction(fedA);
        double netB = large.netProduction(fedB);
        double growthJ = positive(netJ);
        double surplusA = positive(netA);
        double growthA = kappa * surplusA;
        double deathJ = juveniles.mortality() + positive(-netJ) + eatenJ;
        double deathA = small.mortality() + positive(-netA) + eatenA;
        double deathB = large.mortality() + positive(-netB) + eatenB;
        double matureJ = toSmall.rate(growthJ, deathJ);
        double matureA = toLarge.rate(growthA, deathA);

        rates.juveniles = (growthJ - deathJ - matureJ) * at.juveniles;
        rates.small = matureJ * at.juveniles + (growthA - deathA - matureA) * at.small;
        rates.large = matureA * at.small - deathB * at.large;
        rates.smallStore = (surplusA - growthA) * at.small - (matureA + deathA) * at.smallStore;
        rates.largeStore = matureA * at.smallStore + (positive(netB) * at.large - deathB * at.largeStore);
    }

    // A branch that the processor predicts is quicker than Math.max, which must also order NaN and negative zero.
    private static double positive(double value) {
        return value > 0 ? value : 0;
    }

    /**
     * One stage's daily rates, per unit of its biomass.
     *
     * @param assimilation the most that it can gain from food
     * @param mortality background and fishing
     */
    record Stage(double ingestion, double assimilation, double maintenance, double mortality) {

        private static Stage of(Parameters parameters, String stage, double fishing) {
            double ingestion = parameters.get("ingestion_" + stage);
            return new Stage(
                    ingestion,
                    ingestion * parameters.get("efficiency_" + stage),
                    parameters.get("maintenance_" + stage),
                    parameters.get("mortality_" + stage) + fishing);
        }

        private double netProduction(double satiation) {
            return assimilation * satiation - maintenance;
        }
    }
}
