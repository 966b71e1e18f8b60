package org.foragewatch.science.community;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.jspecify.annotations.Nullable;

/** The tables of {@code community}. */
final class Rows {

    private Rows() {}

    enum Direction {
        UP,
        DOWN
    }

    record Means(Direction direction, @JsonUnwrapped Run run, Outcome outcome) {}

    record ScenarioMeans(Start start, @JsonUnwrapped Run run, Outcome outcome) {}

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
