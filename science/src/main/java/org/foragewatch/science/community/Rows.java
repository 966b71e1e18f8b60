package org.foragewatch.science.community;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.foragewatch.science.description.Column;
import org.jspecify.annotations.Nullable;

/** The tables of {@code community}. */
final class Rows {

    private Rows() {}

    enum Direction {
        UP,
        DOWN
    }

    record Means(
            @Column(
                    title = "Direction",
                    about =
                            "Whether the sweep raises the fishing of abundant cod (up) or lowers that of rare cod (down).")
            Direction direction,

            @JsonUnwrapped Run run,

            @Column(
                    title = "Fate of cod",
                    about =
                            "Cod persists if it does so from the rare start (going down), is bistable if only from the abundant start (going up), and otherwise collapses.")
            Outcome outcome) {}

    record ScenarioMeans(
            @Column(title = "Start", about = "Whether the run begins with abundant cod, or with only a seed of it.")
            Start start,

            @JsonUnwrapped Run run,

            @Column(
                    title = "Fate of cod",
                    about =
                            "Cod persists if it does so from the rare start (going down), is bistable if only from the abundant start (going up), and otherwise collapses.")
            Outcome outcome) {}

    record Threshold(
            @Column(
                    title = "Fishing of forage fish",
                    unit = "per year",
                    about = "The fishing mortality of sprat and herring.")
            double forageFishing,

            @Column(
                    title = "Cod persists up to",
                    unit = "per year",
                    about =
                            "The highest predator_fishing on the grid whose outcome is not a collapse; blank if there is none.")
            @Nullable
            Double persistenceLimit,

            @Column(
                    title = "Rare cod grows up to",
                    unit = "per year",
                    about =
                            "The highest predator_fishing at which rare cod persists, as even a tiny biomass does while it rises; blank if there is none.")
            @Nullable
            Double recoveryLimit,

            @Column(
                    title = "Depends on the start",
                    about = "Whether the two limits differ, so that undoing the fishing does not undo a collapse.")
            boolean bistable,

            @Column(
                    title = "Limit is past the grid",
                    about = "Whether persistence_limit is the top of the grid, so that the true limit may be higher.")
            boolean beyondGrid,

            @Column(
                    title = "Rare cod rebuilds up to",
                    unit = "per year",
                    about =
                            "The highest predator_fishing at which rare cod persists and also averages at least collapse_biomass; blank if there is none.")
            @Nullable
            Double rebuiltLimit) {}

    record Year(
            @Column(title = "Start", about = "Whether the run begins with abundant cod, or with only a seed of it.")
            Start start,

            @Column(title = "Time", unit = "years", about = "Years since the seeded start, which is 0.")
            int year,

            @Column(
                    title = "Food of forage fish",
                    unit = "g per 333 L",
                    about = "The biomass of the forage fish's resource, just after spawning.")
            double rs,

            @Column(
                    title = "Food of young cod",
                    unit = "g per 333 L",
                    about = "The biomass of the resource of juvenile cod, just after spawning.")
            double rj,

            @Column(
                    title = "Food of adult cod",
                    unit = "g per 333 L",
                    about = "The biomass of the resource of adult cod, just after spawning.")
            double ra,

            @Column(
                    title = "Young forage fish",
                    unit = "g per 333 L",
                    about = "The biomass of juvenile forage fish, just after spawning.")
            double sj,

            @Column(
                    title = "Small adult forage fish",
                    unit = "g per 333 L",
                    about = "The biomass of small adult forage fish, just after spawning.")
            double sa,

            @Column(
                    title = "Large adult forage fish",
                    unit = "g per 333 L",
                    about = "The biomass of large adult forage fish, just after spawning.")
            double sb,

            @Column(
                    title = "Young cod",
                    unit = "g per 333 L",
                    about = "The biomass of juvenile cod, just after spawning.")
            double cj,

            @Column(
                    title = "Small adult cod",
                    unit = "g per 333 L",
                    about = "The biomass of small adult cod, just after spawning.")
            double ca,

            @Column(
                    title = "Large adult cod",
                    unit = "g per 333 L",
                    about = "The biomass of large adult cod, just after spawning.")
            double cb) {

        static Year of(Start start, int year, State state) {
            return new Year(
                    start,
                    year,
                    state.forageFood(),
                    state.juvenileCodFood(),
                    state.adultCodFood(),
                    state.forage().juveniles(),
                    state.forage().small(),
                    state.forage().large(),
                    state.cod().juveniles(),
                    state.cod().small(),
                    state.cod().large());
        }
    }
}
