package org.foragewatch.science.community;

import org.foragewatch.science.support.Parameters;
import org.jspecify.annotations.Nullable;

/** The tables of {@code community}. */
final class Rows {

    private Rows() {}

    enum Direction {
        UP,
        DOWN
    }

    record Means(
            Direction direction,
            double forageFishing,
            double predatorFishing,
            double predatorBiomass,
            double predatorAdults,
            double predatorMin,
            double predatorMax,
            double forageBiomass,
            double forageJuveniles,
            double forageResource,
            double predatorYield,
            double forageYield,
            double trend,
            boolean persists,
            Outcome outcome) {

        static Means of(Direction direction, Run run, Outcome outcome, CommunitySettings.Model model) {
            Fishing fishing = run.fishing();
            State.Stages cod = run.mean().cod;
            State.Stages forage = run.mean().forage;
            double catchable =
                    forage.adults() + new Parameters(model.parameters()).get("retention_sj") * forage.juveniles;
            return new Means(
                    direction,
                    fishing.forage(),
                    fishing.predator(),
                    cod.total(),
                    cod.adults(),
                    run.leastCod(),
                    run.mostCod(),
                    forage.total(),
                    forage.juveniles,
                    run.mean().forageFood,
                    fishing.predator() * cod.adults(),
                    fishing.forage() * catchable,
                    run.trend(),
                    run.persists(),
                    outcome);
        }
    }

    record ScenarioMeans(
            Start start,
            double forageFishing,
            double predatorFishing,
            double predatorBiomass,
            double predatorAdults,
            double predatorMin,
            double predatorMax,
            double forageBiomass,
            double forageJuveniles,
            double forageResource,
            double predatorYield,
            double forageYield,
            double trend,
            boolean persists,
            Outcome outcome) {

        static ScenarioMeans of(Means means) {
            return new ScenarioMeans(
                    means.direction == Direction.UP ? Start.ABUNDANT : Start.RARE,
                    means.forageFishing,
                    means.predatorFishing,
                    means.predatorBiomass,
                    means.predatorAdults,
                    means.predatorMin,
                    means.predatorMax,
                    means.forageBiomass,
                    means.forageJuveniles,
                    means.forageResource,
                    means.predatorYield,
                    means.forageYield,
                    means.trend,
                    means.persists,
                    means.outcome);
        }
    }

    record Threshold(
            double forageFishing,
            @Nullable Double persistenceLimit,
            @Nullable Double recoveryLimit,
            boolean bistable,
            boolean beyondGrid) {}

    record Year(
            Start start,
            int year,
            double rs,
            double rj,
            double ra,
            double sj,
            double sa,
            double sb,
            double cj,
            double ca,
            double cb) {

        static Year of(Start start, int year, State state) {
            return new Year(
                    start,
                    year,
                    state.forageFood,
                    state.juvenileCodFood,
                    state.adultCodFood,
                    state.forage.juveniles,
                    state.forage.small,
                    state.forage.large,
                    state.cod.juveniles,
                    state.cod.small,
                    state.cod.large);
        }
    }
}
