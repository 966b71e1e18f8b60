package org.foragewatch.science.community;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.foragewatch.science.support.Parameters;

/** How one species turns food into growth, maturation and spawn, under a given fishing mortality. */
final class Species {

    final Stage juveniles;
    final Stage small;
    final Stage large;
    final Pool smallStore = new Pool();
    final Pool largeStore = new Pool();
    private final double kappa;
    private final Maturation toSmall;
    private final Maturation toLarge;
    private double juvenilesMaturing;
    private double smallMaturing;

    /** For the stages whose keys start with that letter, fished at that mortality a year. */
    Species(Parameters parameters, String letter, double fishing, State.Stages start) {
        double daily = fishing / parameters.get("season_days");
        double retention = parameters.get("retention_" + letter + "j");
        juveniles = new Stage(parameters, letter + "j", daily * retention, start.juveniles());
        small = new Stage(parameters, letter + "a", daily, start.small());
        large = new Stage(parameters, letter + "b", daily, start.large());
        smallStore.biomass = start.smallStore();
        largeStore.biomass = start.largeStore();
        kappa = parameters.get("kappa_" + letter + "a");
        toSmall = new Maturation(parameters.get("size_ratio_" + letter + "j"));
        toLarge = new Maturation(parameters.get("size_ratio_" + letter + "a"));
    }

    /** Begins on the rates of maturation, once the stages have fed. */
    void prepareToMature() {
        toSmall.prepare(juveniles.surplus, juveniles.death);
        toLarge.prepare(kappa * small.surplus, small.death);
    }

    void mature() {
        juvenilesMaturing = toSmall.rate();
        smallMaturing = toLarge.rate();
    }

    /** Moves each pool as in {@link Pool#follow}, once the rates are set. */
    void move(double weight, double reach) {
        double j = juveniles.biomass;
        double a = small.biomass;
        double b = large.biomass;
        double storeA = smallStore.biomass;
        double storeB = largeStore.biomass;
        double growthA = kappa * small.surplus;
        double leavingA = smallMaturing + small.death;

        juveniles.follow((juveniles.surplus - juveniles.death - juvenilesMaturing) * j, weight, reach);
        small.follow(juvenilesMaturing * j + (growthA - leavingA) * a, weight, reach);
        large.follow(smallMaturing * a - large.death * b, weight, reach);
        smallStore.follow((small.surplus - growthA) * a - leavingA * storeA, weight, reach);
        largeStore.follow(smallMaturing * storeA + (large.surplus * b - large.death * storeB), weight, reach);
    }

    void startSeason() {
        List.of(juveniles, small, large, smallStore, largeStore).forEach(Pool::startSeason);
    }

    boolean endStep() {
        return juveniles.endStep()
                && small.endStep()
                && large.endStep()
                && smallStore.endStep()
                && largeStore.endStep();
    }

    void spawn() {
        juveniles.biomass += smallStore.biomass + largeStore.biomass;
        smallStore.biomass = 0;
        largeStore.biomass = 0;
    }

    State.Stages read(ToDoubleFunction<Pool> value) {
        return new State.Stages(
                value.applyAsDouble(juveniles),
                value.applyAsDouble(small),
                value.applyAsDouble(large),
                value.applyAsDouble(smallStore),
                value.applyAsDouble(largeStore));
    }
}
