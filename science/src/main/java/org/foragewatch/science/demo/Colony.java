package org.foragewatch.science.demo;

import java.util.List;
import java.util.stream.IntStream;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;

/**
 * A predator's breeding success: {@code plateau * min(1, share / threshold)} times lognormal noise, where share is its
 * prey over the largest value in its years. It has no effect on the predator's numbers.
 */
final class Colony {

    /** Good and bad seasons come in runs. */
    private static final double AUTOCORRELATION = 0.3;

    private final Plan.Row plan;
    private final Plan.Row predator;

    Colony(Plan.Row plan) {
        this.plan = plan;
        predator = Plan.find(Plan.PREDATORS, "stock", plan.text("stock"));
    }

    String prey() {
        return predator.text("prey");
    }

    List<Series> simulate(Series prey, long seed) {
        History history = new History(plan.text("stock"), seed);
        // Its own stream of chance, or its good seasons would be the predator's good years.
        History chance = new History(plan.text("stock") + " breeding", seed);
        int firstYear = (int) predator.number("first_year");
        double largest = IntStream.rangeClosed(firstYear, Plan.LAST_YEAR)
                .mapToDouble(prey::at)
                .max()
                .orElseThrow();
        double noise = 0;
        for (int year = firstYear; year <= Plan.LAST_YEAR; year++) {
            noise = AUTOCORRELATION * noise + chance.normal(plan.number("noise"));
            double fed = Math.min(1, prey.at(year) / largest / plan.number("threshold"));
            history.report(Metric.BREEDING_SUCCESS, year, plan.number("plateau") * fed * StrictMath.exp(noise));
        }
        return history.series();
    }
}
