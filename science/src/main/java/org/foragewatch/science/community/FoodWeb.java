package org.foragewatch.science.community;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.foragewatch.science.support.Parameters;

/**
 * A community on its way through a run: who eats what. Time is in days. One thread owns an instance.
 *
 * <p>The differential equations are evaluated by {@link #feed}, {@link #mature} and {@link #move}, in that order.
 * {@link Season} says why they are apart.
 */
final class FoodWeb {

    private final Resource forageFood;
    private final Resource juvenileCodFood;
    private final Resource adultCodFood;
    private final Species forage;
    private final Species cod;
    private final Preferences juvenilePrefers;
    private final Preferences smallPrefers;
    private final Preferences largePrefers;
    private final double halfSaturation;

    FoodWeb(Parameters parameters, Fishing fishing, State start) {
        forageFood = new Resource(parameters, "rs", start.forageFood());
        juvenileCodFood = new Resource(parameters, "rj", start.juvenileCodFood());
        adultCodFood = new Resource(parameters, "ra", start.adultCodFood());
        forage = new Species(parameters, "s", fishing.forage(), start.forage());
        cod = new Species(parameters, "c", fishing.predator(), start.cod());
        juvenilePrefers = Preferences.of(parameters, "cj");
        smallPrefers = Preferences.of(parameters, "ca");
        largePrefers = Preferences.of(parameters, "cb");
        halfSaturation = parameters.get("half_saturation");
    }

    /**
     * Sets every stage's surplus and death, and moves the resources as in {@link Pool#follow}. J, A and B stand for
     * juveniles, small adults and large adults.
     */
    void feed(double weight, double reach) {
        double preyJ = forage.juveniles.biomass;
        double preyA = forage.small.biomass + forage.smallStore.biomass;
        double preyB = forage.large.biomass + forage.largeStore.biomass;
        double foodJ = juvenilePrefers.food(juvenileCodFood.biomass, preyJ, preyA, preyB);
        double foodA = smallPrefers.food(adultCodFood.biomass, preyJ, preyA, preyB);
        double foodB = largePrefers.food(adultCodFood.biomass, preyJ, preyA, preyB);
        double forageSearch = 1 / (halfSaturation + forageFood.biomass);
        double searchJ = 1 / (halfSaturation + foodJ);
        double searchA = 1 / (halfSaturation + foodA);
        double searchB = 1 / (halfSaturation + foodB);

        double forageFed = forageFood.biomass * forageSearch;
        forage.juveniles.feed(forageFed);
        forage.small.feed(forageFed);
        forage.large.feed(forageFed);
        cod.juveniles.feed(foodJ * searchJ);
        cod.small.feed(foodA * searchA);
        cod.large.feed(foodB * searchB);

        // The share of a fully preferred food that each stage of cod eats in a day.
        double huntJ = cod.juveniles.appetite() * searchJ;
        double huntA = cod.small.appetite() * searchA;
        double huntB = cod.large.appetite() * searchB;
        forage.juveniles.death +=
                huntJ * juvenilePrefers.juveniles + huntA * smallPrefers.juveniles + huntB * largePrefers.juveniles;
        forage.small.death += huntJ * juvenilePrefers.small + huntA * smallPrefers.small + huntB * largePrefers.small;
        forage.large.death += huntJ * juvenilePrefers.large + huntA * smallPrefers.large + huntB * largePrefers.large;

        double forageAppetite = forage.juveniles.appetite() + forage.small.appetite() + forage.large.appetite();
        forageFood.graze(forageAppetite * forageSearch, weight, reach);
        juvenileCodFood.graze(huntJ * juvenilePrefers.resource, weight, reach);
        adultCodFood.graze(huntA * smallPrefers.resource + huntB * largePrefers.resource, weight, reach);
        forage.prepareToMature();
        cod.prepareToMature();
    }

    void mature() {
        forage.mature();
        cod.mature();
    }

    void move(double weight, double reach) {
        forage.move(weight, reach);
        cod.move(weight, reach);
    }

    void startSeason() {
        List.of(forageFood, juvenileCodFood, adultCodFood).forEach(Pool::startSeason);
        forage.startSeason();
        cod.startSeason();
    }

    /** Returns false if a biomass is now negative or not a number. */
    boolean endStep() {
        return forageFood.endStep()
                && juvenileCodFood.endStep()
                && adultCodFood.endStep()
                && forage.endStep()
                && cod.endStep();
    }

    void spawn() {
        forage.spawn();
        cod.spawn();
    }

    State state() {
        return read(pool -> pool.biomass);
    }

    State seasonMean(int steps) {
        return read(pool -> pool.seasonMean(steps));
    }

    private State read(ToDoubleFunction<Pool> value) {
        return new State(
                value.applyAsDouble(forageFood),
                value.applyAsDouble(juvenileCodFood),
                value.applyAsDouble(adultCodFood),
                forage.read(value),
                cod.read(value));
    }

    /** A food that is renewed in proportion to its shortfall from capacity. */
    private static final class Resource extends Pool {
        private final double turnover;
        private final double capacity;

        Resource(Parameters parameters, String key, double biomass) {
            this.biomass = biomass;
            turnover = parameters.get("turnover");
            capacity = parameters.get("capacity_" + key);
        }

        void graze(double shareEaten, double weight, double reach) {
            follow(turnover * (capacity - biomass) - shareEaten * biomass, weight, reach);
        }
    }

    /** A cod stage's preferences for its resource and for the three stages of forage fish. */
    private record Preferences(double resource, double juveniles, double small, double large) {

        static Preferences of(Parameters parameters, String stage) {
            String prefix = "preference_" + stage;
            return new Preferences(
                    parameters.get(prefix + "_resource"),
                    parameters.get(prefix + "_sj"),
                    parameters.get(prefix + "_sa"),
                    parameters.get(prefix + "_sb"));
        }

        double food(double ownResource, double preyJ, double preyA, double preyB) {
            return (resource * ownResource + juveniles * preyJ) + (small * preyA + large * preyB);
        }
    }
}
