package org.foragewatch.science.community;

import org.foragewatch.science.support.Parameters;

/** The differential equations within a season: who eats what. Time is in days. */
final class FoodWeb {

    private final Species forage;
    private final Species cod;
    private final Taste juvenileTaste;
    private final Taste smallTaste;
    private final Taste largeTaste;
    private final double halfSaturation;
    private final double turnover;
    private final double forageFoodCapacity;
    private final double juvenileCodFoodCapacity;
    private final double adultCodFoodCapacity;

    FoodWeb(Parameters parameters, Fishing fishing) {
        forage = new Species(parameters, "s", fishing.forage());
        cod = new Species(parameters, "c", fishing.predator());
        juvenileTaste = Taste.of(parameters, "cj");
        smallTaste = Taste.of(parameters, "ca");
        largeTaste = Taste.of(parameters, "cb");
        halfSaturation = parameters.get("half_saturation");
        turnover = parameters.get("turnover");
        forageFoodCapacity = parameters.get("capacity_rs");
        juvenileCodFoodCapacity = parameters.get("capacity_rj");
        adultCodFoodCapacity = parameters.get("capacity_ra");
    }

    /** Writes the rates of change at a state. J, A and B stand for juveniles, small adults and large adults. */
    void change(State at, State rates) {
        double foodJ = juvenileTaste.food(at.juvenileCodFood, at.forage);
        double foodA = smallTaste.food(at.adultCodFood, at.forage);
        double foodB = largeTaste.food(at.adultCodFood, at.forage);
        double searchJ = 1 / (halfSaturation + foodJ);
        double searchA = 1 / (halfSaturation + foodA);
        double searchB = 1 / (halfSaturation + foodB);
        double forageFed = at.forageFood / (halfSaturation + at.forageFood);

        // The share of a fully preferred food that each stage of cod eats in a day.
        double huntJ = cod.juveniles.ingestion() * at.cod.juveniles * searchJ;
        double huntA = cod.small.ingestion() * at.cod.small * searchA;
        double huntB = cod.large.ingestion() * at.cod.large * searchB;
        double eatenJ = huntJ * juvenileTaste.juveniles + huntA * smallTaste.juveniles + huntB * largeTaste.juveniles;
        double eatenA = huntJ * juvenileTaste.small + huntA * smallTaste.small + huntB * largeTaste.small;
        double eatenB = huntJ * juvenileTaste.large + huntA * smallTaste.large + huntB * largeTaste.large;
        double appetite = forage.juveniles.ingestion() * at.forage.juveniles
                + forage.small.ingestion() * at.forage.small
                + forage.large.ingestion() * at.forage.large;

        rates.forageFood = turnover * (forageFoodCapacity - at.forageFood) - forageFed * appetite;
        rates.juvenileCodFood = turnover * (juvenileCodFoodCapacity - at.juvenileCodFood)
                - at.juvenileCodFood * juvenileTaste.resource * huntJ;
        rates.adultCodFood = turnover * (adultCodFoodCapacity - at.adultCodFood)
                - at.adultCodFood * (smallTaste.resource * huntA + largeTaste.resource * huntB);
        forage.change(at.forage, rates.forage, forageFed, forageFed, forageFed, eatenJ, eatenA, eatenB);
        cod.change(at.cod, rates.cod, foodJ * searchJ, foodA * searchA, foodB * searchB, 0, 0, 0);
    }

    /** A cod stage's preferences for its resource and for the three stages of forage fish. */
    private record Taste(double resource, double juveniles, double small, double large) {

        static Taste of(Parameters parameters, String stage) {
            String prefix = "preference_" + stage;
            return new Taste(
                    parameters.get(prefix + "_resource"),
                    parameters.get(prefix + "_sj"),
                    parameters.get(prefix + "_sa"),
                    parameters.get(prefix + "_sb"));
        }

        double food(double ownResource, State.Stages prey) {
            return (resource * ownResource + juveniles * prey.juveniles)
                    + (small * (prey.small + prey.smallStore) + large * (prey.large + prey.largeStore));
        }
    }
}
