package org.foragewatch.science.harvest;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The seconds of one core that the analysis takes with nothing remembered. Whether a prey will be refused is not known
 * before its fit, so each that has a size and a catch counts.
 */
final class Forecast {

    private static final double PER_FIT = 2e-3;
    private static final double PER_FITTED_YEAR = 1.5e-4;
    private static final double PER_PREDATOR = 1e-4;
    private static final double PER_TRAJECTORY_ROW = 1e-6;

    // The rest are for one run.
    private static final double PER_DRAW = 8e-7;
    private static final double PER_YEAR_OF_CHANCE = 2.5e-8;
    private static final double PER_SCORED_YEAR = 2e-8;
    private static final double PER_YEAR_OF_SUPPLY = 4e-9;
    private static final double PER_SUMMED_SIZE = 3e-10;

    private Forecast() {}

    static double of(HarvestAnalysis.Inputs inputs, LoopSettings loop) {
        List<Prey> fished = inputs.prey().stream()
                .filter(prey -> prey.sizes().isPresent() && prey.catches().isPresent())
                .toList();
        Set<String> ids = fished.stream().map(Prey::id).collect(Collectors.toSet());
        double ruleYears = (double) inputs.rules().size() * loop.horizon();
        double seconds = 0;
        for (Prey prey : fished) {
            seconds += PER_FIT + PER_FITTED_YEAR * prey.catches().orElseThrow().size();
            seconds += ofFutures(1, loop) + ruleYears * (ofScoredYear(loop) + PER_TRAJECTORY_ROW);
        }
        for (Dependant dependant : inputs.dependants()) {
            int stocks = (int)
                    dependant.exposure().prey().stream().filter(ids::contains).count();
            seconds += PER_PREDATOR + ofFutures(stocks, loop) + ruleYears * ofSupplyYear(stocks, loop);
        }
        return seconds;
    }

    /** One year of one rule on one prey, in all runs. */
    static double ofScoredYear(LoopSettings loop) {
        return loop.runsMade() * (PER_SCORED_YEAR + redrawing(1, loop));
    }

    /** One year of one rule on a predator's prey, in all runs. */
    static double ofSupplyYear(int stocks, LoopSettings loop) {
        return (double) loop.runsMade()
                * stocks
                * (PER_YEAR_OF_SUPPLY + PER_SUMMED_SIZE * stocks + redrawing(stocks, loop));
    }

    private static double ofFutures(int stocks, LoopSettings loop) {
        double keeping = Futures.areKept(loop, stocks) ? PER_YEAR_OF_CHANCE * loop.runYears() : 0;
        return stocks * (PER_DRAW * loop.runsMade() + keeping);
    }

    private static double redrawing(int stocks, LoopSettings loop) {
        return Futures.areKept(loop, stocks) ? 0 : PER_YEAR_OF_CHANCE;
    }
}
